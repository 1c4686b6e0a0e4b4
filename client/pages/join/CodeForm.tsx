import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { t } from '#shared/language/message.ts';
import { halfWidth } from '#shared/words.ts';
import { call } from '../../connection/api.ts';
import { Form } from '../../ui/Action.tsx';
import { TextField } from '../../ui/fields.tsx';

export function CodeForm(): ReactNode {
  const [typed, setTyped] = useState('');
  async function open(): Promise<void> {
    const code = halfWidth(typed)
      .replace(/[^a-z0-9]/gi, '')
      .toUpperCase();
    if (code.length !== 6) throw new Error(t('A code has six letters and digits.'));
    await call('GET', `/invitations/${code}`);
    navigate(`/join/${code}`);
  }
  return (
    <Form submit={open} button={t('Join')}>
      <TextField
        label={t('Code')}
        className="code"
        value={typed}
        onChange={setTyped}
        required
        autoCapitalize="characters"
        autoComplete="off"
        spellCheck={false}
      />
    </Form>
  );
}
