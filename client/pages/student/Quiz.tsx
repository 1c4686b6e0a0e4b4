import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { MemberView } from '#shared/wire/view.ts';
import { listed } from '#shared/language/lists.ts';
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
      throw new Error(
        t('Question {number} has no answer yet.', { number: choices.indexOf(-1) + 1 }),
      );
    const { wrong } = await call<{ wrong: number[] }>('POST', `/classes/${code}/quiz`, {
      token,
      body: { choices },
    });
    if (wrong.length > 0)
      throw new Error(
        t('Not quite. Look again at question {numbers}.', {
          numbers: listed(wrong.map((index) => String(index + 1))),
          count: wrong.length,
        }),
      );
  }
  return (
    <section className="card stack">
      <h2>
        {t('First, {count, plural, one {# quick question} other {# quick questions}}', {
          count: quiz.length,
        })}
      </h2>
      <Form submit={check} button={t('Check my answers')}>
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
