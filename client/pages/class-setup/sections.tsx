import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { ResourceEditor } from '../../resource-editor/ResourceEditor.tsx';
import { CRUMB_OPTIONS } from '../../resource-editor/rules.ts';
import { Check, Choice, Select, TextArea } from '../../ui/fields.tsx';
import { WholeNumberField } from '../../ui/WholeNumberField.tsx';
import type { SectionProps } from './lesson.ts';
import { QuizEditor } from './QuizEditor.tsx';
import { READY_CONSENT, READY_QUIZ, shownText } from './ready-texts.ts';
import { RosterField } from './RosterField.tsx';
import { SurveyEditor } from './SurveyEditor.tsx';
import { ValuationTable } from './ValuationTable.tsx';

export function ValuationSection({
  setup: { valuations, resource, ask = 'everything', payment = 'all' },
  change,
}: SectionProps): ReactNode {
  const isTable = Array.isArray(valuations);
  return (
    <>
      <Choice
        label={t('What do students value?')}
        value={isTable ? 'table' : valuations}
        onChange={(kind) => {
          change({ valuations: kind === 'table' ? [] : kind });
        }}
        options={[
          ['generated', t('Induced, at random'), t('Each sees their own on screen.')],
          ['table', t('Induced, from my table'), t('Its valuations are dealt out in turn.')],
          ['own', t('Their own preferences'), t('No payoffs or envy to chart.')],
        ]}
      />
      {isTable ? (
        <>
          <ValuationTable change={change} />
          {valuations.length > 0 && (
            <p className="note good" role="status">
              {t(
                '{valuations, plural, one {# valuation} other {# valuations}} over {segments, plural, one {# segment} other {# segments}}.',
                { valuations: valuations.length, segments: valuations[0]?.length ?? 0 },
              )}
            </p>
          )}
        </>
      ) : (
        <ResourceEditor
          value={resource}
          onChange={(next) => {
            change({ resource: next });
          }}
        />
      )}
      {valuations !== 'own' && (
        <>
          <Choice
            label={t('Students are asked')}
            value={ask}
            onChange={(next) => {
              change({ ask: next });
            }}
            options={[
              [
                'decisions',
                t('Only decisions'),
                t('Cuts, marks and choices. The rest is filled in.'),
              ],
              ['everything', t('Every question'), t('They also state what each part is worth.')],
            ]}
          />
          <Choice
            label={t('If you pay them, it is for')}
            value={payment}
            onChange={(next) => {
              change({ payment: next });
            }}
            options={[
              ['all', t('All rounds')],
              ['lot', t('One round, drawn by lot')],
            ]}
          />
        </>
      )}
    </>
  );
}

export function PaceSection({ setup, change }: SectionProps): ReactNode {
  return (
    <>
      <WholeNumberField
        label={t('Seconds for each question')}
        hint={t('Then a bot answers. Leave it empty for no deadline.')}
        least={1}
        most={86_400}
        value={setup.deadlineSeconds}
        onChange={(deadlineSeconds) => {
          change({ deadlineSeconds });
        }}
      />
      <Choice
        label={t('The next round starts')}
        value={setup.advance}
        onChange={(advance) => {
          change({ advance });
        }}
        options={[
          ['manual', t('When I say')],
          [
            'auto',
            t('By itself, after {seconds, plural, one {# second} other {# seconds}}', {
              seconds: setup.breakSeconds,
            }),
          ],
        ]}
      />
      <Choice
        label={t('Groups are')}
        value={setup.grouping}
        onChange={(grouping) => {
          change({ grouping });
        }}
        options={[
          ['reshuffled', t('Reshuffled each round')],
          ['fixed', t('Fixed', {}, 'groups')],
          ['alone', t('One student and bots')],
        ]}
      />
      <Check
        label={t('Students keep their role while the group size stays')}
        value={setup.roles === 'fixed'}
        onChange={(isOn) => {
          change({ roles: isOn ? 'fixed' : 'drawn' });
        }}
      />
      <Check
        label={t('Give no seat to someone still offline since their last round')}
        value={setup.offline === 'skipped'}
        onChange={(isOn) => {
          change({ offline: isOn ? 'skipped' : 'seated' });
        }}
      />
      <WholeNumberField
        label={t('Seed')}
        hint={t(
          'It decides groups, roles and generated valuations. Left empty, one is drawn and recorded.',
        )}
        least={0}
        most={2 ** 31 - 1}
        value={setup.seed}
        onChange={(seed) => {
          change({ seed });
        }}
      />
      <Select
        label={t('Answer for students when what is left is')}
        value={setup.crumb}
        onChange={(crumb) => {
          change({ crumb });
        }}
        options={CRUMB_OPTIONS}
      />
    </>
  );
}

export function FormsSection({ setup, change }: SectionProps): ReactNode {
  return (
    <>
      <Check
        label={t('Ask “How fair was that?” after each round')}
        value={setup.survey}
        onChange={(survey) => {
          change({ survey });
        }}
      />
      <SurveyEditor setup={setup} change={change} />
      <Check
        label={t('Ask for consent')}
        value={setup.consent !== undefined}
        onChange={(isOn) => {
          change({ consent: isOn ? READY_CONSENT : undefined });
        }}
      />
      {setup.consent !== undefined && (
        <TextArea
          label={t('Consent text')}
          required
          hint={t(
            'Left as it is, each student reads it in their own language. Once changed, it stays as you wrote it.',
          )}
          value={shownText(setup.consent)}
          onChange={(consent) => {
            change({ consent });
          }}
        />
      )}
      <Check
        label={t('Start with a quiz')}
        value={setup.quiz.length > 0}
        onChange={(isOn) => {
          change({ quiz: isOn ? READY_QUIZ : [] });
        }}
      />
      {setup.quiz.length > 0 && <QuizEditor setup={setup} change={change} />}
      <RosterField setup={setup} change={change} />
    </>
  );
}
