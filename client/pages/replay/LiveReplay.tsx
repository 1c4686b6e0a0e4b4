import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '#shared/language/message.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { shownTitle } from '#shared/wire/group-title.ts';
import { call } from '../../connection/api.ts';
import { pageOf, type SavedLink } from '../../connection/links.ts';
import { useConnection } from '../../connection/use-connection.ts';
import { useLoaded } from '../../connection/use-loaded.ts';
import { ErrorNote } from '../../ui/Action.tsx';
import { Connected, ConnectionChip } from '../../ui/Connected.tsx';
import { Page } from '../../ui/Page.tsx';
import { shownText } from '../class-setup/ready-texts.ts';
import { Replay } from './Replay.tsx';

/** A session on this server. While it is in play, each change of view fetches the record anew. */
export default function LiveReplay({
  code,
  token,
  link,
}: {
  code: string;
  token: string;
  link?: SavedLink;
}): ReactNode {
  const live = useConnection(token);
  const { view, connection } = live;
  // An instructor's view changes with every group, and only this one matters here.
  const moment = view?.monitor
    ? JSON.stringify(view.monitor.groups.find((group) => group.code === code))
    : view?.version;
  const { value: record, error } = useLoaded(`${moment} ${connection}`, () =>
    call<SessionRecord>('GET', `/sessions/${code}/record`, { token }),
  );
  const title = record?.title && shownTitle(record.title, shownText);
  const isInPlay = record !== undefined && !record.finishedAt;
  const [wasInPlay, setWasInPlay] = useState(false);
  if (isInPlay && !wasInPlay) setWasInPlay(true);
  const awaited =
    view?.session?.code === code
      ? view.session.seats.filter(({ doing }) => doing).map(({ name }) => name)
      : [];

  return (
    <Connected live={live}>
      {({ session }) => (
        <Page
          title={t('Replay: {title}', { title: title ?? '' })}
          status={<ConnectionChip live={live} />}
        >
          <div className="row">
            <h1 className="compact grow">{title ?? t('Replay')}</h1>
            {isInPlay && (
              <span className="chip busy">
                {awaited.length > 0
                  ? t('Live: waiting for {names}', { names: awaited.join(', ') })
                  : t('Live')}
              </span>
            )}
            {link && (
              <Link href={pageOf(link)}>
                {(view?.monitor ?? view?.member)
                  ? t('Back to the class')
                  : t('Back to the session')}
              </Link>
            )}
          </div>
          <ErrorNote>{error}</ErrorNote>
          {/* Only the codes of a class’s groups have a dash. */}
          {record && (
            <Replay
              record={record}
              picture={session?.picture}
              isLive={wasInPlay}
              isForFamily={!code.includes('-')}
            />
          )}
        </Page>
      )}
    </Connected>
  );
}
