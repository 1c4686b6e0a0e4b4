// Prompts to save a link, for those who would otherwise lose their way in.
import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { keyOf, type SavedLink } from '../../connection/links.ts';
import { isStorageBlocked, recall, store } from '../../connection/storage.ts';
import { PersonalLink } from './PersonalLink.tsx';

export function BlockedStorageNote({ links }: { links: SavedLink[] }): ReactNode {
  return (
    isStorageBlocked() && (
      <section className="note warning stack tight" role="alert">
        <p>
          {t(
            'This browser will forget you when you close the page. To come back, use this link and not the invitation. Keep it to yourself.',
          )}
        </p>
        <PersonalLink
          label={t('Your way back in')}
          token={links.map(({ token }) => token).join()}
        />
      </section>
    )
  );
}

export function HostLinkPrompt({ host }: { host: SavedLink }): ReactNode {
  const key = keyOf(host, 'saved');
  const [isSaved, setSaved] = useState(() => recall(key) === true);
  if (isSaved || isStorageBlocked()) return null;
  return (
    <section className="card stack">
      <h2 className="label">{t('Save your link as the host')}</h2>
      <p>
        {t(
          'Only this browser knows that you are the host, and nobody can give that back to you. Send this link to yourself, and not to the group.',
        )}
      </p>
      <PersonalLink label={t('Your link as the host')} token={host.token} />
      <div className="row">
        <button
          type="button"
          onClick={() => {
            store(key, true);
            setSaved(true);
          }}
        >
          {t('I have saved it')}
        </button>
      </div>
    </section>
  );
}
