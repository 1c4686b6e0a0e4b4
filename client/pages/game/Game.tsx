import { useState, type ReactNode } from 'react';
import { Redirect } from 'wouter';
import { writeNumber } from '#shared/cake/number.ts';
import { Valuation, type ValuationText } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import type { View } from '#shared/wire/view.ts';
import { call } from '../../connection/api.ts';
import { keyOf, pageOf, type SavedLink } from '../../connection/links.ts';
import { recall, store } from '../../connection/storage.ts';
import { useConnection, type Live } from '../../connection/use-connection.ts';
import { useLoaded } from '../../connection/use-loaded.ts';
import { Action, ErrorNote } from '../../ui/Action.tsx';
import { Connected, ConnectionChip } from '../../ui/Connected.tsx';
import { Course } from './Course.tsx';
import { favouring } from './flavours.ts';
import { answersTo, moveOf } from './moves.ts';
import { Picking } from './Picking.tsx';
import { Serving } from './Serving.tsx';
import { Slicing } from './Slicing.tsx';

const TITLES = {
  pick: t('Which slice do you want?'),
  cut: t('The lot says that you cut'),
  trim: t('A bot has its eye on your slice'),
};

/** An ordinary session, in which the player makes the first round's moves and a sketch the rest. */
export default function Game({ link }: { link: SavedLink }): ReactNode {
  const live = useConnection(link.token);
  return <Connected live={live}>{(view) => <Turns {...{ link, live, view }} />}</Connected>;
}

function Turns({ link, live, view }: { link: SavedLink; live: Live; view: View }): ReactNode {
  const key = keyOf(link, 'taste');
  const [written, setWritten] = useState(() => recall(key) as ValuationText | null);
  const { prompt, session } = view;
  // Without the taste there is no game, but the session has a page of its own.
  if (!written || !session?.you || session.outcome === 'ended')
    return <Redirect to={pageOf(link)} replace />;
  const taste = Valuation.read(written);
  if (view.status === 'done') return <Serving link={link} seat={session.you.seat} taste={taste} />;

  const status = live.connection === 'online' ? undefined : <ConnectionChip live={live} />;
  const move = prompt && moveOf(prompt, session.round, taste);
  if (!prompt || !move) {
    return (
      <Course course="slice" title={t('The bots are making up their minds…')} status={status}>
        {prompt && <HandOver link={link} taste={written} />}
      </Course>
    );
  }

  const send = (given: ValuationText): void => {
    store(key, given);
    setWritten(given);
    const answers = answersTo(prompt, Valuation.read(given)).map(writeNumber);
    live.send({ promptId: prompt.id, answers });
  };
  const delivery = live.delivery?.promptId === prompt.id ? live.delivery : undefined;
  if (delivery && delivery.state !== 'refused') {
    return (
      <Course course="slice" title={t('The bots are making up their minds…')} status={status}>
        <ErrorNote>{delivery.reason}</ErrorNote>
      </Course>
    );
  }
  return (
    <Course course="slice" title={TITLES[move.kind]} status={status}>
      <ErrorNote>{delivery?.reason}</ErrorNote>
      {move.kind === 'pick' ? (
        <Picking
          slices={move.slices}
          taste={taste}
          pick={(slice) => {
            send(favouring(written, move.slices, slice));
          }}
        />
      ) : (
        <Slicing
          key={prompt.id}
          {...move}
          taste={taste}
          finish={() => {
            send(written);
          }}
        />
      )}
    </Course>
  );
}

/** Lets the taste answer from here on. The record then says that a sketch gave those answers. */
function HandOver({ link, taste }: { link: SavedLink; taste: ValuationText }): ReactNode {
  const handOver = (): Promise<unknown> =>
    call('PUT', `/sessions/${link.code}/sketch`, {
      token: link.token,
      body: { valuation: taste, use: 'answer' },
    });
  const { error } = useLoaded(link.code, handOver);
  if (!error) return null;
  return (
    <>
      <ErrorNote>{error}</ErrorNote>
      <Action run={handOver}>{t('Try again')}</Action>
    </>
  );
}
