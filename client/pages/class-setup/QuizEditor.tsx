import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { Select, TextArea, TextField } from '../../ui/fields.tsx';
import type { SectionProps, Setup } from './lesson.ts';
import { shownQuestion } from './ready-texts.ts';

const MOST_QUESTIONS = 10;

export function QuizEditor({ setup: { quiz }, change }: SectionProps): ReactNode {
  return (
    <>
      {quiz.map((stored, at) => {
        const entry = shownQuestion(stored);
        const set = (part: Partial<Setup['quiz'][number]>): void => {
          change({ quiz: quiz.with(at, { ...entry, ...part }) });
        };
        return (
          <fieldset key={at} className="round stack tight">
            <legend>{t('Question {number}', { number: at + 1 })}</legend>
            <QuestionField label={t('Question')} entry={entry} set={set} />
            <TextArea
              label={t('Options, one on each line')}
              required
              rows={3}
              value={entry.options.join('\n')}
              onChange={(text) => {
                set({ options: text.split('\n') });
              }}
            />
            <Select
              label={t('The right one')}
              value={entry.correct}
              options={entry.options.map((option, index) => [index, option] as const)}
              onChange={(correct) => {
                change({ quiz: quiz.with(at, { ...stored, correct }) });
              }}
            />
            <div className="row">
              <button
                type="button"
                className="plain"
                onClick={() => {
                  change({ quiz: quiz.toSpliced(at, 1) });
                }}
              >
                {t('Remove question {number}', { number: at + 1 })}
              </button>
            </div>
          </fieldset>
        );
      })}
      {quiz.length < MOST_QUESTIONS && (
        <div className="row">
          <button
            type="button"
            onClick={() => {
              change({
                quiz: [...quiz, { question: '', options: [t('Yes'), t('No')], correct: 0 }],
              });
            }}
          >
            {t('Add a question')}
          </button>
        </div>
      )}
    </>
  );
}

export function QuestionField(props: {
  label: string;
  entry: { question: string };
  set: (part: { question: string }) => void;
}): ReactNode {
  return (
    <TextField
      label={props.label}
      required
      maxLength={300}
      value={props.entry.question}
      onChange={(question) => {
        props.set({ question });
      }}
    />
  );
}

/** Without the empty lines that typing leaves among the options. */
export const filled = (options: string[]): string[] => options.filter((option) => option.trim());

export function tidied(quiz: Setup['quiz']): Setup['quiz'] {
  return quiz.map(({ question, options, correct }) => ({
    question,
    options: filled(options),
    correct: filled(options.slice(0, correct)).length,
  }));
}
