import { useState, type ReactNode } from 'react';
import type { MemberView } from '#shared/wire/view.ts';
import { listed } from '#shared/language/lists.ts';
import { counted } from '#shared/words.ts';
import { call } from '../../connection/api.ts';
import type { SavedLink } from '../../connection/links.ts';
import { Form } from '../../ui/Action.tsx';
import { Choice } from '../../ui/fields.tsx';

export function Quiz({
  link: { code, token },
  quiz,
}: {
  link: SavedLink;
  quiz: NonNullable<MemberView['quiz']>;
}): ReactNode {
  const [choices, setChoices] = useState(quiz.map(() => -1));
  async function check(): Promise<void> {
    if (choices.includes(-1))
      throw new Error(`Question ${choices.indexOf(-1) + 1} has no answer yet.`);
    const { wrong } = await call<{ wrong: number[] }>('POST', `/classes/${code}/quiz`, {
      token,
      body: { choices },
    });
    if (wrong.length > 0)
      throw new Error(
        `Not quite. Look again at question ${listed(wrong.map((index) => String(index + 1)))}.`,
      );
  }
  return (
    <section className="card stack">
      <h2>First, {counted(quiz.length, 'quick question')}</h2>
      <Form submit={check} button="Check my answers">
        {quiz.map(({ question, options }, index) => (
          <Choice
            key={index}
            label={`${index + 1}. ${question}`}
            value={choices[index]}
            options={options.map((option, at) => [at, option] as const)}
            onChange={(choice) => {
              setChoices(choices.with(index, choice));
            }}
          />
        ))}
      </Form>
    </section>
  );
}
