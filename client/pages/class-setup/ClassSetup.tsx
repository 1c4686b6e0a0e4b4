import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { eitherOf } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { item } from '#shared/lists.ts';
import { groupSizeOf, treatmentName } from '#shared/protocols/catalogue.ts';
import { LESSON_BYTES, readLesson, writeLesson } from '#shared/wire/lesson.ts';
import type { Created } from '#shared/wire/session.ts';
import { call, saveFile } from '../../connection/api.ts';
import { pageOf, saveLink, savedLinks, type SavedLink } from '../../connection/links.ts';
import { Action, ErrorNote, Form } from '../../ui/Action.tsx';
import { Choice, FileField, TextField } from '../../ui/fields.tsx';
import { Page } from '../../ui/Page.tsx';
import { useTask } from '../../ui/use-task.ts';
import { blocksOf, roundsText } from './blocks.ts';
import { LESSONS, type Setup } from './lesson.ts';
import { PlanEditor } from './PlanEditor.tsx';
import { tidied } from './QuizEditor.tsx';
import { shownText } from './ready-texts.ts';
import { FormsSection, PaceSection, ValuationSection } from './sections.tsx';
import { tidiedSurvey } from './SurveyEditor.tsx';

const SECTIONS = [
  [t('Rounds and treatments'), PlanEditor],
  [t('Valuations'), ValuationSection],
  [t('Deadlines and groups'), PaceSection],
  [t('Consent, quiz, survey and roster'), FormsSection],
] as const;

/** The set-up without what the editors leave behind in it. */
function finished(setup: Setup): Setup {
  const isInduced = setup.valuations !== 'own';
  return {
    ...setup,
    plan: setup.plan.map((round) =>
      round.map((each) => ({ ...each, seeOthers: each.seeOthers && isInduced })),
    ),
    quiz: tidied(setup.quiz),
    questions: tidiedSurvey(setup.questions),
  };
}

export default function ClassSetup(): ReactNode {
  const [setup, setSetup] = useState(item(LESSONS, 0).setup);
  // The editors keep some state of their own, which a new start clears by way of the form's key.
  const [start, setStart] = useState<{ count: number; ready?: number }>({ count: 0, ready: 0 });
  const loading = useTask();
  const change = (part: Partial<Setup>): void => {
    setSetup((before) => ({ ...before, ...part }));
  };
  const earlier = savedLinks().filter(({ role }) => role === 'instructor');
  const blocks = blocksOf(finished(setup).plan);

  function startFrom(next: Setup, ready?: number): void {
    setSetup({ ...next, roster: next.roster.length > 0 ? next.roster : setup.roster });
    setStart({ count: start.count + 1, ready });
  }

  async function reuse(link: SavedLink): Promise<void> {
    const stored = await call<Setup>('GET', `/classes/${link.code}/setup`, link);
    startFrom({ ...stored, seed: undefined, rehearsal: undefined });
  }

  async function load(file: File): Promise<void> {
    startFrom(readLesson(new Uint8Array(await file.slice(0, LESSON_BYTES + 1).arrayBuffer())));
  }

  function complete(): Setup {
    if (setup.valuations.length === 0)
      throw new Error(t('Paste or choose the table of valuations, under “Valuations”.'));
    return finished(setup);
  }

  function save(): void {
    const text = writeLesson(complete());
    // What could not be loaded again is refused now, while it can still be mended.
    readLesson(new TextEncoder().encode(text));
    saveFile('evenhand-lesson.json', new Blob([text], { type: 'application/json' }));
  }

  async function create(): Promise<void> {
    const { code, hostToken } = await call<Created>('POST', '/classes', { body: complete() });
    navigate(
      pageOf(
        saveLink({ code, title: shownText(setup.title), role: 'instructor', token: hostToken }),
      ),
    );
  }

  return (
    <Page title={t('Set up a class')} width="narrow">
      <h1>{t('Set up a class')}</h1>
      <p className="quiet">
        {t(
          'Open a ready lesson as it is, or change any part. You can rehearse it before anyone joins.',
        )}
      </p>
      <Choice
        label={t('Lesson')}
        value={start.ready}
        onChange={(ready) => {
          startFrom(item(LESSONS, ready).setup, ready);
        }}
        options={LESSONS.map(
          ({ setup: { title }, about }, at) => [at, shownText(title), about] as const,
        )}
      />
      {earlier.length > 0 && (
        <div className="row">
          {earlier.slice(0, 5).map((link) => (
            <Action key={link.code} run={() => reuse(link)}>
              {t('Reuse “{title}” ({code})', { title: link.title, code: link.code })}
            </Action>
          ))}
        </div>
      )}
      <Form key={start.count} submit={create} button={t('Open the class')}>
        <section className="card stack">
          <TextField
            label={t('Title')}
            required
            maxLength={LIMITS.titleLength}
            value={shownText(setup.title)}
            onChange={(title) => {
              change({ title });
            }}
          />
          <ul aria-label={t('Rounds')}>
            {blocks.map(({ treatments }, at) => (
              <li key={at}>
                <strong>{t('{rounds}:', { rounds: roundsText(blocks, at) })}</strong>{' '}
                {eitherOf(treatments.map(treatmentName))}{' '}
                <small>{t('groups of {size}', { size: groupSizeOf(item(treatments, 0)) })}</small>
              </li>
            ))}
          </ul>
        </section>
        {SECTIONS.map(([title, Section]) => (
          <details
            key={title}
            className="card"
            onInvalid={({ currentTarget }) => (currentTarget.open = true)}
          >
            <summary>{title}</summary>
            <Section setup={setup} change={change} />
          </details>
        ))}
      </Form>
      <section className="columns wide ruled tools" aria-label={t('Lesson files')}>
        <FileField
          label={t('Load a lesson from a file')}
          accept=".json,application/json"
          onFile={(file) => {
            loading.run(() => load(file));
          }}
        />
        <div className="field">
          <div className="row">
            <Action run={save}>{t('Save this lesson to a file')}</Action>
          </div>
          <small>{t('The roster is left out.')}</small>
        </div>
      </section>
      <ErrorNote>{loading.error}</ErrorNote>
    </Page>
  );
}
