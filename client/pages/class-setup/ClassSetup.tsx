import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { LIMITS } from '#shared/limits.ts';
import { treatmentName } from '#shared/protocols/catalogue.ts';
import type { Created } from '#shared/wire/session.ts';
import { call } from '../../connection/api.ts';
import { pageOf, saveLink, savedLinks, type SavedLink } from '../../connection/links.ts';
import { Action, Form } from '../../ui/Action.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Page } from '../../ui/Page.tsx';
import { LESSON, type Setup } from './lesson.ts';
import { PlanEditor } from './PlanEditor.tsx';
import { tidied } from './QuizEditor.tsx';
import { FormsSection, PaceSection, ValuationSection } from './sections.tsx';

const SECTIONS = [
  ['Rounds and treatments', PlanEditor],
  ['Valuations', ValuationSection],
  ['Deadlines and groups', PaceSection],
  ['Consent, quiz, survey and roster', FormsSection],
] as const;

export default function ClassSetup(): ReactNode {
  const [setup, setSetup] = useState(LESSON);
  const [source, setSource] = useState('lesson');
  const change = (part: Partial<Setup>): void => {
    setSetup((before) => ({ ...before, ...part }));
  };
  const earlier = savedLinks().filter(({ role }) => role === 'instructor');
  const plan = setup.plan.map((round) =>
    round.map((each) => ({ ...each, seeOthers: each.seeOthers && setup.valuations !== 'own' })),
  );

  async function reuse(link: SavedLink): Promise<void> {
    setSetup({
      ...(await call<Setup>('GET', `/classes/${link.code}/setup`, link)),
      seed: undefined,
    });
    setSource(link.code);
  }

  async function create(): Promise<void> {
    if (setup.valuations.length === 0)
      throw new Error('Paste or choose the table of valuations, under “Valuations”.');
    const { code, hostToken } = await call<Created>('POST', '/classes', {
      body: { ...setup, plan, quiz: tidied(setup.quiz) },
    });
    navigate(pageOf(saveLink({ code, title: setup.title, role: 'instructor', token: hostToken })));
  }

  return (
    <Page title="Set up a class" width="narrow">
      <h1>Set up a class</h1>
      <p className="quiet">
        This is a ready lesson for 50 minutes. Open it as it is, or change any part.
      </p>
      {earlier.length > 0 && (
        <div className="row">
          {earlier.slice(0, 5).map((link) => (
            <Action key={link.code} run={() => reuse(link)}>
              Reuse “{link.title}” ({link.code})
            </Action>
          ))}
        </div>
      )}
      <Form key={source} submit={create} button="Open the class">
        <section className="card stack">
          <TextField
            label="Title"
            required
            maxLength={LIMITS.titleLength}
            value={setup.title}
            onChange={(title) => {
              change({ title });
            }}
          />
          <ol className="plan" aria-label="Rounds">
            {plan.map((round, at) => (
              <li key={at}>{round.map(treatmentName).join(' or ')}</li>
            ))}
          </ol>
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
    </Page>
  );
}
