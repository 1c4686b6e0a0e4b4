import { Suspense, lazy, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '#shared/language/message.ts';
import type { SessionView, View } from '#shared/wire/view.ts';
import { addressOf, findLink, type SavedLink } from '../../connection/links.ts';
import { useConnection, type Live } from '../../connection/use-connection.ts';
import { rich } from '../../language/rich.tsx';
import { Notices } from '../../play/Notices.tsx';
import { Play } from '../../play/Play.tsx';
import { turnOf } from '../../play/turn.ts';
import { turnTitle, useTurnAlert } from '../../play/turn-alert.ts';
import { Connected, ConnectionChip, LateRefusal } from '../../ui/Connected.tsx';
import { Page } from '../../ui/Page.tsx';
import { useBackStep } from '../../ui/use-back-step.ts';
import { DoAgain, SequelNote } from './Again.tsx';
import { OwnName } from './Corrections.tsx';
import { HostTools } from './HostTools.tsx';
import { BlockedStorageNote, HostLinkPrompt } from './KeepLink.tsx';
import { Lobby } from './Lobby.tsx';
import { PassOn } from './PassOn.tsx';
import { OtherDevice } from './PersonalLink.tsx';
import { ReadOnlyLinks } from './ReadOnlyLinks.tsx';
import { useFreshLinks, useHomeScreenSeat, usePushRenewal } from './use-device.ts';

const Result = lazy(() => import('../../result/Result.tsx'));
const SetUpEditor = lazy(() => import('./SetUpEditor.tsx'));

export function SessionPage({ link }: { link: SavedLink }): ReactNode {
  const live = useConnection(link.token);
  useTurnAlert(turnOf(live.view), link.title);
  usePushRenewal(link);
  return (
    <Connected live={live}>
      {(view) =>
        view.session && <Session link={link} live={live} view={view} session={view.session} />
      }
    </Connected>
  );
}

interface SessionProps {
  link: SavedLink;
  live: Live;
  view: View;
  session: SessionView;
}

function Session(props: SessionProps): ReactNode {
  const { link, live, view, session } = props;
  const { code, title, seats, you } = session;
  const host = findLink(code, 'host');
  const ownLinks = host && host.token !== link.token ? [host, link] : [link];
  const [isCorrecting, setCorrecting] = useState(false);
  const stopCorrecting = (): void => {
    setCorrecting(false);
  };
  useBackStep(isCorrecting ? 'set-up' : undefined, stopCorrecting);
  useFreshLinks(link, session);
  useHomeScreenSeat(title, ownLinks);

  return (
    <Page
      title={turnTitle(title, turnOf(view) !== undefined)}
      status={<ConnectionChip live={live} />}
    >
      <h1 className="compact">{title}</h1>
      <BlockedStorageNote links={ownLinks} />
      <PassOn link={link} session={session} />
      <SequelNote code={you?.next} />
      <LateRefusal live={live} />
      <Suspense fallback={<p>{t('Loading…')}</p>}>
        {host && isCorrecting ? (
          <SetUpEditor host={host} session={session} close={stopCorrecting} />
        ) : (
          <Body {...props} host={host} />
        )}
      </Suspense>
      {host &&
        (session.outcome ? (
          <DoAgain host={host} session={session} />
        ) : (
          <HostLinkPrompt host={host} />
        ))}
      <div className="columns wide tools">
        {you && <OtherDevice token={link.token} />}
        {you && <OwnName link={link} name={seats[you.seat]?.name ?? ''} />}
        {view.status !== 'lobby' && <ReadOnlyLinks link={link} session={session} />}
        {host && (
          <HostTools
            host={host}
            session={session}
            correct={() => {
              setCorrecting(true);
            }}
          />
        )}
      </div>
      {view.status === 'playing' && (
        <p>
          <Link href={addressOf('replay', link)}>{t('See what has happened so far')}</Link>
        </p>
      )}
    </Page>
  );
}

function Body({ link, live, view, session, host }: SessionProps & { host?: SavedLink }): ReactNode {
  const notices = <Notices {...session} />;
  if (session.outcome === 'ended') {
    return (
      <>
        {notices}
        <section className="card stack">
          <h2>{t('This session was ended without a result')}</h2>
          <p>
            {rich('Nothing was divided. <link>See how far it got</link>.', {
              link: (text) => <Link href={addressOf('replay', link)}>{text}</Link>,
            })}
          </p>
        </section>
      </>
    );
  }
  // On the result page, the first screenful belongs to what one gets.
  if (session.outcome) {
    return (
      <>
        <Result link={link} host={host} session={session} isOnline={live.connection === 'online'} />
        {notices}
      </>
    );
  }
  return (
    <>
      {notices}
      <Play
        // A painting in progress is of no use once the host has changed the dates.
        key={JSON.stringify(session.resource)}
        link={link}
        live={live}
        session={session}
        prompt={view.prompt}
        idle={view.status === 'lobby' ? <Lobby session={session} host={host} /> : undefined}
      />
    </>
  );
}
