import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Ledger } from '#shared/cake/ledger.ts';
import { ZERO, percent, ratio } from '#shared/cake/number.ts';
import { readPiece, type Piece } from '#shared/cake/piece.ts';
import { guaranteeOf } from '#shared/guarantees.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { envyOf } from '#shared/record/envy.ts';
import { newestPlan } from '#shared/wire/offer.ts';
import type { MemberView, SessionView } from '#shared/wire/view.ts';
import { Board } from '../../cake/Board.tsx';
import { shareLayers, sizeText, useGround } from '../../cake/ground.ts';
import { addressOf, type SavedLink } from '../../connection/links.ts';
import { InducedCard, InducedNote } from '../../play/InducedCard.tsx';
import { nameOf } from '../../play/People.tsx';
import { ShareList } from '../../result/ShareList.tsx';
import { ValueBars, noSwapSentence } from '../../result/values.tsx';
import { focusOnce } from '../../ui/focus.ts';
import { Who } from '../../ui/Who.tsx';
import { pointsText } from './points.ts';
import { Survey } from './Survey.tsx';
import { Total } from './Total.tsx';

interface RoundResultProps {
  link: SavedLink;
  session: SessionView;
  member: MemberView;
  /** What comes next. */
  children: ReactNode;
}

/** Points, then the questions, and only then the certificate, which would sway the replies. */
export default function RoundResult(props: RoundResultProps): ReactNode {
  const { link, session, member, children } = props;
  const ground = useGround(session.resource);
  const { offers = [], outcome, you } = session;
  const plan = outcome === 'uncertified' ? offers[newestPlan(offers)] : undefined;
  const shares = (plan ?? session).shares.map(readPiece);
  const names = shares.map((_, seat) => nameOf(session, seat));
  const earned = member.points?.rounds.find(({ round }) => round === member.round);
  const isAsked = member.rate === member.round || member.question?.round === member.round;
  return (
    <div className="stage">
      <div className="stack">
        <section className="card stack">
          <h2 className="score" tabIndex={-1} ref={focusOnce}>
            <small>{t('Your share:')}</small>{' '}
            {earned ? pointsText(earned.points) : sizeText(ground, item(shares, you?.seat ?? 0))}
          </h2>
          <Total points={member.points} />
          <Board compact ground={ground} layers={shareLayers(shares)} label={t('Who got what')} />
          <div className="row">
            {names.map((name, seat) => (
              <Who key={seat} seat={seat}>
                {name}
              </Who>
            ))}
          </div>
          <Survey link={link} member={member} />
          {!isAsked && (
            <>
              <Certificate session={session} shares={shares} />
              <Link href={addressOf('replay', link, session.code)}>{t('Replay it')}</Link>
            </>
          )}
        </section>
        {!isAsked && children}
      </div>
      <div className="stack">
        {you?.induced && (
          <InducedCard ground={ground} session={{ ...session, shares: (plan ?? session).shares }} />
        )}
        <section className="card stack">
          <h2 className="label">{t('Everyone’s shares')}</h2>
          <ShareList ground={ground} shares={shares} names={names} />
        </section>
      </div>
    </div>
  );
}

function Certificate({ session, shares }: { session: SessionView; shares: Piece[] }): ReactNode {
  const { you, seats, protocol, outcome, notices } = session;
  if (!you?.ledger) return null;
  const ledger = Ledger.read(you.ledger);
  const values = shares.map((share) => ledger.bounds(share));
  const names = seats.map(({ name }) => name);
  const isProportional = guaranteeOf(protocol) === 'proportional';
  const [envy] = envyOf(ledger, you.seat, shares);

  let verdict = { chip: t('Certified envy-free'), words: noSwapSentence(values, you.seat) };
  if (outcome === 'uncertified') {
    verdict = {
      chip: t('Not certified'),
      words: t('No division without envy was found. This is the one with least.'),
    };
  } else if (isProportional) {
    const worth = t(
      'By your own answers, your share is worth at least {least} of the whole to you, and an equal part is {equal}.',
      { least: percent(item(values, you.seat).low), equal: percent(ratio(1, shares.length)) },
    );
    const caveat = envy
      ? t(
          'This procedure does not rule out envy: you {isCertain, select, true {would} other {might}} rather have the share of {name}.',
          { isCertain: envy.low.gt(ZERO), name: names[envy.other] },
        )
      : t('This procedure does not rule out envy, but you have none.');
    verdict = { chip: t('Certified proportional'), words: `${worth} ${caveat}` };
  }
  return (
    <section className="stack ruled" aria-label={t('Certificate')}>
      <div className="kicker">
        <span className={outcome === 'certified' ? 'chip good' : 'chip'}>{verdict.chip}</span>
      </div>
      <p>{verdict.words}</p>
      <ValueBars values={values} names={names.with(you.seat, t('Yours'))} own={you.seat} />
      {values.some(({ low, high }) => percent(low) !== percent(high)) && (
        <small>{t('A dashed outline shows what your answers leave open.')}</small>
      )}
      <InducedNote session={session} shares={shares} />
      {notices.some(({ kind, seat }) => seat === you.seat && kind !== 'name') && (
        <small>{t('A bot gave some of this seat’s answers, and these values include them.')}</small>
      )}
      {you.automatic && (
        <small>{t('Questions about crumbs were answered for you, in proportion to size.')}</small>
      )}
    </section>
  );
}
