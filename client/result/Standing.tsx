// What holds now: the agreement, or else the protocol's result.
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { PROTOCOLS } from '#shared/protocols/catalogue.ts';
import { isTime } from '#shared/resource/resource.ts';
import { Board } from '../cake/Board.tsx';
import { shareLayers } from '../cake/ground.ts';
import { download } from '../connection/api.ts';
import { addressOf } from '../connection/links.ts';
import { Action } from '../ui/Action.tsx';
import { focusOnce } from '../ui/focus.ts';
import { MyShare, myShareTitle } from './MyShare.tsx';
import { Seal } from './OfferCards.tsx';
import { offerTitle } from './outcome.ts';
import { promiseOf } from './promise.ts';
import { Reasons } from './Reasons.tsx';
import type { Scene } from './scene.ts';
import { ShareList } from './ShareList.tsx';

interface StandingProps {
  scene: Scene;
  shares: Piece[];
}

export function LeadStanding({ scene, shares }: StandingProps): ReactNode {
  const { agreed, names, own } = scene.outcome;
  const promise = promiseOf(scene.session);
  return (
    <>
      <div className="kicker">
        {agreed ? (
          <>
            <span className="chip good">
              {t('Agreed by all: {title}', { title: offerTitle(agreed, names) })}
            </span>
            {agreed.certified !== undefined && <Seal scene={scene} offer={agreed} />}
          </>
        ) : (
          <span className="chip good">{promise.seal}</span>
        )}
      </div>
      <h2 tabIndex={-1} ref={focusOnce}>
        {myShareTitle({ ...scene, shares }) ?? t('It is divided')}
      </h2>
      <MyShare {...scene} shares={shares} />
      {!own && !agreed && <p>{promise.sentence}</p>}
      <Takeaways scene={scene} isLead />
    </>
  );
}

function Takeaways({
  scene: { link, outcome, ground },
  isLead,
}: {
  scene: Scene;
  isLead?: boolean;
}): ReactNode {
  const save = (file: string) => () => download(`/sessions/${link.code}/${file}`, link.token);
  return (
    <div className="row">
      {outcome.own && isTime(ground.resource) && (
        <Action
          look={isLead ? 'primary' : undefined}
          run={save(`seats/${outcome.own.seat}/calendar.ics`)}
        >
          {t('Add to my calendar')}
        </Action>
      )}
      <Link className="button" href={addressOf('agreement', link)}>
        {t('Printable agreement')}
      </Link>
      <Action run={save('shares.csv')}>{t('Download as CSV')}</Action>
    </div>
  );
}

/** A division that the page does not open with, folded away. */
export function Folded({ scene, shares }: StandingProps): ReactNode {
  const { ground, outcome, session } = scene;
  const stands = shares === outcome.standing;
  const isExact = shares === outcome.exact;
  const isPlanned = session.protocol === 'plan';
  const title = isExact
    ? isPlanned
      ? t('The certified plan')
      : t('The exact result')
    : t('Your agreement');
  return (
    <details className="card" open={stands && !isExact}>
      <summary>{stands ? t('{title}, which stands if not all accept', { title }) : title}</summary>
      {isExact && (
        <p>
          {!isPlanned &&
            t(
              'This is what the protocol “{protocol}” made of your answers, without regard to whole {unit, select, day {days} slot {slots} step {steps} other {slices}} or house rules.',
              { protocol: PROTOCOLS[session.protocol].title, unit: ground.scale.unitKind },
            )}{' '}
          {promiseOf(session).sentence}
        </p>
      )}
      <div className="columns wide">
        <div className="stack">
          <Reasons
            scene={scene}
            shares={shares}
            evidence={isExact && !isPlanned ? 'answers' : 'sketch'}
          />
          <ShareList ground={ground} shares={shares} names={outcome.names} />
        </div>
        <Board
          ground={ground}
          layers={shareLayers(shares)}
          label={t('The shares in: {title}', { title })}
        />
      </div>
      {stands && <Takeaways scene={scene} />}
    </details>
  );
}
