import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { call } from '../../connection/api.ts';
import type { SavedLink } from '../../connection/links.ts';
import { Form } from '../../ui/Action.tsx';
import { TextField } from '../../ui/fields.tsx';

interface RewordProps {
  label: string;
  button: string;
  present: string;
  maxLength: number;
  save: (text: string) => Promise<unknown>;
}

function Reword({ label, button, present, maxLength, save }: RewordProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [isSaved, setSaved] = useState(false);
  async function submit(): Promise<void> {
    await save(typed ?? present);
    setTyped(undefined);
    setSaved(true);
  }
  return (
    <Form submit={submit} button={button} look="">
      <TextField
        label={label}
        hint={isSaved && typed === undefined ? t('Saved.') : t('Everyone is told of a change.')}
        value={typed ?? present}
        onChange={setTyped}
        required
        maxLength={maxLength}
      />
    </Form>
  );
}

export function OwnName({
  link: { code, token },
  name,
}: {
  link: SavedLink;
  name: string;
}): ReactNode {
  return (
    <details className="card">
      <summary>{t('Change my name')}</summary>
      <Reword
        label={t('New name')}
        button={t('Save my name')}
        present={name}
        maxLength={LIMITS.nameLength}
        save={(typed) => call('PUT', `/sessions/${code}/name`, { token, body: { name: typed } })}
      />
    </details>
  );
}

export function TitleForm({
  host: { code, token },
  title,
}: {
  host: SavedLink;
  title: string;
}): ReactNode {
  return (
    <Reword
      label={t('Title')}
      button={t('Save the title')}
      present={title}
      maxLength={LIMITS.titleLength}
      save={(typed) => call('PATCH', `/sessions/${code}`, { token, body: { title: typed } })}
    />
  );
}
