import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { areEqual } from '#shared/plans/entitlements.ts';
import { PROTOCOLS } from '#shared/protocols/catalogue.ts';
import { summaryOf } from '#shared/resource/resource.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { Board } from '../../cake/Board.tsx';
import { shareLayers, useGround } from '../../cake/ground.ts';
import { pageOf, type SavedLink } from '../../connection/links.ts';
import { useConnection } from '../../connection/use-connection.ts';
import { outcomeOf } from '../../result/outcome.ts';
import { BY_ENTITLEMENT, entitledNames, promiseOf } from '../../result/promise.ts';
import { ShareList } from '../../result/ShareList.tsx';
import { visitsOf } from '../../result/stays.ts';
import { Notices } from '../../play/Notices.tsx';
import { Connected } from '../../ui/Connected.tsx';
import { DeadEnd, Page } from '../../ui/Page.tsx';
import './agreement.css';

export default function Agreement({ link }: { link: SavedLink }): ReactNode {
  return (
    <Connected live={useConnection(link.token)}>
      {({ session }) => {
        const standing = session && outcomeOf(session).standing;
        return standing ? (
          <Sheet link={link} session={session} standing={standing} />
        ) : (
          <DeadEnd title={t('No agreement yet')}>
            {t('This session has no result, and no plan that all have accepted.')}
          </DeadEnd>
        );
      }}
    </Connected>
  );
}

/** Where the shares come from, and what is known of envy in them. */
function groundsOf(session: SessionView): string {
  const { agreed, entitlements } = outcomeOf(session);
  const protocol = PROTOCOLS[session.protocol].title;
  if (!agreed)
    return `${t('The shares are the result of the protocol “{protocol}”.', { protocol })} ${promiseOf(session).sentence}`;
  const weighing = areEqual(entitlements) ? '' : ` ${BY_ENTITLEMENT}`;
  return agreed.certified
    ? t('Each of us accepted these shares. By our own values, none of us prefers another’s.') +
        weighing
    : t('Each of us accepted these shares, although they have not been shown to be free of envy.');
}

interface SheetProps {
  link: SavedLink;
  session: SessionView;
  standing: Piece[];
}

function Sheet({ link, session, standing }: SheetProps): ReactNode {
  const ground = useGround(session.resource, session.picture);
  const hasVisits = standing.some((share) => visitsOf(ground, share)?.length);
  return (
    <Page title={t('Agreement: {title}', { title: session.title })} width="narrow">
      <div className="row screen-only">
        <button
          type="button"
          className="primary"
          onClick={() => {
            print();
          }}
        >
          {t('Print')}
        </button>
        <Link href={pageOf(link)}>{t('Back to the result')}</Link>
      </div>
      <article className="card stack agreement">
        <p className="label">{t('Agreement')}</p>
        <h1>{session.title}</h1>
        <p>{t('{summary}. We divide it as follows.', { summary: summaryOf(session.resource) })}</p>
        <Board ground={ground} layers={shareLayers(standing)} label={t('The shares')} />
        <ShareList ground={ground} shares={standing} names={entitledNames(session)} />
        <small>
          {hasVisits && t('Whole days are given from the day of arrival to the day of departure.')}{' '}
          {groundsOf(session)} {t('Evenhand session {code}.', { code: session.code })}
        </small>
        <Notices
          seats={session.seats}
          notices={session.notices.filter(({ kind }) => kind === 'new-link' || kind === 'to-bot')}
        />
        <div className="signatures">
          {session.seats.map(
            ({ name, bot }, seat) =>
              bot !== 'filler' && <small key={seat}>{t('{name}, date', { name })}</small>,
          )}
        </div>
      </article>
    </Page>
  );
}
