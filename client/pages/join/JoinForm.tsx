import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import type { Invitation } from '#shared/wire/session.ts';
import { call } from '../../connection/api.ts';
import { pageOf, randomKey, saveLink, seatsHeld } from '../../connection/links.ts';
import { refreshLinks } from '../../connection/refresh-links.ts';
import { Form } from '../../ui/Action.tsx';
import { Check, Choice, TextField } from '../../ui/fields.tsx';

type JoinFormProps = Pick<Invitation, 'kind' | 'title' | 'consent' | 'needsLabel' | 'people'> & {
  code: string;
};

export function JoinForm({
  code,
  kind,
  title = '',
  consent,
  needsLabel,
  people,
}: JoinFormProps): ReactNode {
  const [name, setName] = useState('');
  const [label, setLabel] = useState('');
  const [agrees, setAgrees] = useState(false);
  // If the reply is lost, trying again gets the same seat and not a second one.
  const [key] = useState(randomKey);
  const isClass = kind === 'class';

  async function join(): Promise<void> {
    if (people && !name) throw new Error(t('Choose your name first.'));
    const path = isClass ? `/classes/${code}/members` : `/sessions/${code}/seats`;
    const body = { name, key, ...(isClass && { consent: agrees, label: label || undefined }) };
    const { token, seat, member } = await call<{ token: string; seat?: number; member?: number }>(
      'POST',
      path,
      { body },
    );
    // A correction may have moved a seat that this device holds away from this number.
    if (seatsHeld(code).some(({ number }) => number === seat)) await refreshLinks(code);
    const role = isClass ? 'member' : 'seat';
    const link = saveLink({ code, title, role, number: seat ?? member, name, token });
    // Back should not return to an invitation that has been used.
    navigate(pageOf(link), { replace: true });
  }

  return (
    <Form submit={join} button={isClass ? t('Join the class') : t('Take a seat')}>
      {people ? (
        <Choice
          label={t('Who are you?')}
          value={name}
          onChange={setName}
          options={people.flatMap((each) =>
            each.isTaken ? [] : [[each.name, each.name] as const],
          )}
        />
      ) : (
        <TextField
          label={t('Your name')}
          value={name}
          onChange={setName}
          required
          maxLength={LIMITS.nameLength}
          autoComplete="given-name"
        />
      )}
      {needsLabel && (
        <TextField
          label={t('Your label')}
          hint={t('Your instructor has given you one, such as a student number.')}
          value={label}
          onChange={setLabel}
          required
        />
      )}
      {consent && (
        <>
          <p className="note consent">{consent}</p>
          <Check
            label={t('I have read this, and I agree to take part')}
            value={agrees}
            onChange={setAgrees}
            required
          />
        </>
      )}
    </Form>
  );
}
