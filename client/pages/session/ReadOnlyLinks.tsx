import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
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
      <summary>
        {links.length > 0
          ? t('Let others watch ({count} shared)', { count: links.length })
          : t('Let others watch')}
      </summary>
      <p>
        {t('A read-only link shows the session live, and as a replay afterwards.')}{' '}
        {answers === 'private'
          ? t('It shows nobody’s values.')
          : t('After the end it shows everyone’s values.')}
      </p>
      {links.map(({ id, by }) => {
        const name = seats[by ?? -1]?.name;
        const label = name
          ? t('Read-only link made by {name}', { name })
          : t('Read-only link made by the host');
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
                {t('Revoke it')}
              </Action>
            </div>
          </div>
        );
      })}
      <div className="row">
        <Action run={make}>{t('Make a read-only link')}</Action>
      </div>
    </details>
  );
}
