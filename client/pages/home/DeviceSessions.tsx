import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '#shared/language/message.ts';
import { isLasting } from '#shared/refusal.ts';
import type { Identity } from '#shared/wire/session.ts';
import { call } from '../../connection/api.ts';
import { forgetLinks, pageOf, savedLinks, type SavedLink } from '../../connection/links.ts';
import { useLoaded } from '../../connection/use-loaded.ts';
import { Action } from '../../ui/Action.tsx';

const YOUR_TURN = t('Your turn');
const STATUS = { lobby: t('Not started'), playing: t('In play'), done: t('Finished') };

export function DeviceSessions(): ReactNode {
  const [links, setLinks] = useState(savedLinks);
  // A host who has a seat finds the host's tools there.
  const shown = links.filter(
    ({ role, code }) =>
      role !== 'host' || !links.some((other) => other.code === code && other.role === 'seat'),
  );
  if (shown.length === 0) return null;
  const forget = (code: string): void => {
    forgetLinks(code);
    setLinks(savedLinks());
  };
  return (
    <section className="card stack">
      <h2>{t('On this device')}</h2>
      <ul className="rows">
        {shown.map((link) => (
          <Entry key={link.token} link={link} forget={forget} />
        ))}
      </ul>
    </section>
  );
}

function Entry({ link, forget }: { link: SavedLink; forget: (code: string) => void }): ReactNode {
  const { value: state } = useLoaded(link.token, async () => {
    try {
      const { status, yourTurn } = await call<Identity>('GET', '/me', link);
      return yourTurn ? YOUR_TURN : STATUS[status];
    } catch (error) {
      return isLasting(error) ? t('No longer open to you') : undefined;
    }
  });
  return (
    <li className="row">
      <span className="grow">
        <Link href={pageOf(link)}>{link.title}</Link>{' '}
        <small>
          {link.name === undefined
            ? t('as the {role, select, host {host} instructor {instructor} other {spectator}}', {
                role: link.role,
              })
            : t('as {name}', { name: link.name })}
        </small>
      </span>
      {state && <span className={state === YOUR_TURN ? 'chip busy' : 'chip'}>{state}</span>}
      <Action
        look="plain"
        label={t('Forget {title}', { title: link.title })}
        run={() => {
          forget(link.code);
        }}
        confirmation={t(
          'Forget “{title}” on this device? You would need your personal link to get back in.',
          { title: link.title },
        )}
      >
        {t('Forget')}
      </Action>
    </li>
  );
}
