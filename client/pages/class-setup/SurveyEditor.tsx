import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import type { SurveyQuestion } from '#shared/wire/class.ts';
import { Choice, TextArea } from '../../ui/fields.tsx';
import type { SectionProps } from './lesson.ts';
import { QuestionField, filled } from './QuizEditor.tsx';

export function SurveyEditor({ setup: { questions = [] }, change }: SectionProps): ReactNode {
  return (
    <>
      {questions.map((entry, at) => {
        const set = (part: Partial<SurveyQuestion>): void => {
          change({ questions: questions.with(at, { ...entry, ...part }) });
        };
        return (
          <fieldset key={at} className="round stack tight">
            <legend>{t('Survey question {number}', { number: at + 1 })}</legend>
            <QuestionField label={t('Wording')} entry={entry} set={set} />
            <TextArea
              label={t('Replies to choose from')}
              hint={t(
                'From 2 to 11, one on each line. Leave it empty, and students write their own.',
              )}
              rows={3}
              value={entry.options?.join('\n') ?? ''}
              onChange={(text) => {
                set({ options: text.split('\n') });
              }}
            />
            <Choice
              label={t('It is asked')}
              value={entry.when}
              onChange={(when) => {
                set({ when });
              }}
              options={[
                ['end', t('At the end')],
                ['round', t('After each round')],
              ]}
            />
            <div className="row">
              <button
                type="button"
                className="plain"
                onClick={() => {
                  change({ questions: questions.toSpliced(at, 1) });
                }}
              >
                {t('Remove survey question {number}', { number: at + 1 })}
              </button>
            </div>
          </fieldset>
        );
      })}
      {questions.length < LIMITS.surveyQuestions && (
        <div className="row">
          <button
            type="button"
            onClick={() => {
              change({ questions: [...questions, { question: '', when: 'end' }] });
            }}
          >
            {t('Add a survey question of my own')}
          </button>
        </div>
      )}
    </>
  );
}

export function tidiedSurvey(questions?: SurveyQuestion[]): SurveyQuestion[] | undefined {
  return questions?.map((entry) => {
    const options = filled(entry.options ?? []);
    return { ...entry, options: options.length > 0 ? options : undefined };
  });
}
