// One phone, passed around the table.
import { useEffect, type ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '#shared/language/message.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { addressOf, pageOf, seatsHeld, type SavedLink } from '../../connection/links.ts';
import { isStorageBlocked } from '../../connection/storage.ts';
import { reloadInSeatsLanguage } from '../../language/choice.ts';
import { focusOnce } from '../../ui/focus.ts';
import { Page } from '../../ui/Page.tsx';

/** Each link replaces the present page in the history, so that Back shows nobody's values. */
export function PassOn({ link, session }: { link: SavedLink; session: SessionView }): ReactNode {
  const others = seatsHeld(session.code).filter(({ token }) => token !== link.token);
  return (
    others.length > 0 && (
      <nav className="row" aria-label={t('Others on this device')}>
        {others.map((other) => (
          <Link key={other.token} className="button small" href={addressOf('pass', other)} replace>
            {t('Pass to {name}', { name: other.name })}
          </Link>
        ))}
      </nav>
    )
  );
}

export function Curtain({ link }: { link: SavedLink }): ReactNode {
  const { name } = link;
  useEffect(() => {
    if (!isStorageBlocked()) reloadInSeatsLanguage();
  }, [name]);
  return (
    <Page title={t('Pass to {name}', { name })} width="narrow">
      <p className="label">{link.title}</p>
      <h1 tabIndex={-1} ref={focusOnce}>
        {t('Hand this to {name}', { name })}
      </h1>
      <p>
        {t('The next page shows what things are worth to {name}, and is for their eyes only.', {
          name,
        })}
      </p>
      <div className="row">
        <Link className="button primary" href={pageOf(link)} replace>
          {t('I am {name}', { name })}
        </Link>
      </div>
    </Page>
  );
}
