import { useState, type ReactNode } from 'react';
import type { SessionView } from '#shared/wire/view.ts';
import { call } from '../../connection/api.ts';
import { keyOf, type SavedLink } from '../../connection/links.ts';
import { recall, store } from '../../connection/storage.ts';
import { useSite } from '../../connection/use-site.ts';
import { Action } from '../../ui/Action.tsx';
import { CopyField } from '../../ui/CopyField.tsx';

export function ReadOnlyLinks({
  link,
  session,
}: {
  link: SavedLink;
  session: SessionView;
}): ReactNode {
  const { code, links = [], seats, answers } = session;
  const { address } = useSite();
  // The server keeps only a hash, so a link can be shown again only where it was made.
  const [tokens, setTokens] = useState(
    () => (recall(keyOf(link, 'watch')) ?? {}) as Record<number, string>,
  );

  async function make(): Promise<void> {
    const { id, token } = await call<{ id: number; token: string }>(
      'POST',
      `/sessions/${code}/links`,
      link,
    );
    store(keyOf(link, 'watch'), { ...tokens, [id]: token });
    setTokens({ ...tokens, [id]: token });
  }

  return (
    <details className="card">
      <summary>Let others watch{links.length > 0 && ` (${links.length} shared)`}</summary>
      <p>
        A read-only link shows the session live, and as a replay afterwards.{' '}
        {answers === 'private'
          ? 'It shows nobody’s values.'
          : 'After the end it shows everyone’s values.'}
      </p>
      {links.map(({ id, by }) => {
        const label = `Read-only link made by ${seats[by ?? -1]?.name ?? 'the host'}`;
        const token = tokens[id];
        return (
          <div key={id} className="stack tight">
            {token ? (
              <CopyField label={label} value={`${address}/watch/${code}#${token}`} />
            ) : (
              <p>{label}</p>
            )}
            <div className="row">
              <Action run={() => call('DELETE', `/sessions/${code}/links/${id}`, link)}>
                Revoke it
              </Action>
            </div>
          </div>
        );
      })}
      <div className="row">
        <Action run={make}>Make a read-only link</Action>
      </div>
    </details>
  );
}
