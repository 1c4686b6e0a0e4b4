import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { layoutOf } from '#shared/plans/rules.ts';
import { staysIn } from '#shared/plans/stays.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { shareLayers, useGround } from '../cake/ground.ts';
import { Stage } from '../cake/Stage.tsx';
import { call } from '../connection/api.ts';
import { addressOf, type SavedLink } from '../connection/links.ts';
import { useLoaded } from '../connection/use-loaded.ts';
import { rich } from '../language/rich.tsx';
import { nameOf } from '../play/People.tsx';
import { Planning } from '../play/Planning.tsx';
import { LazySketchEditor } from '../sketch/LazySketchEditor.tsx';
import { hasUnsavedPainting } from '../sketch/unsaved.ts';
import { ErrorNote } from '../ui/Action.tsx';
import { Adjuster } from './Adjuster.tsx';
import { OtherRules } from './EnvyNote.tsx';
import { LeadOffer, OtherOffer } from './OfferCards.tsx';
import { outcomeOf } from './outcome.ts';
import { entitledNames } from './promise.ts';
import { Reasons } from './Reasons.tsx';
import type { Scene } from './scene.ts';
import { ShareList } from './ShareList.tsx';
import { Folded, LeadStanding } from './Standing.tsx';
import './result.css';

interface ResultProps {
  link: SavedLink;
  host?: SavedLink;
  session: SessionView;
  isOnline: boolean;
}

export default function Result({ link, host, session, isOnline }: ResultProps): ReactNode {
  const ground = useGround(session.resource, session.picture);
  const outcome = outcomeOf(session);
  const scene: Scene = { link, host, session, ground, outcome };
  const { lead, others, standing, exact, agreed, own } = outcome;
  const { rules, planning, offers = [] } = session;

  const [detour, setDetour] = useState<'sketch' | Piece[] | undefined>(() =>
    hasUnsavedPainting(link, session) ? 'sketch' : undefined,
  );
  const close = (): void => {
    setDetour(undefined);
  };
  // A plan comes by itself. The two tidier offers of a session without rules are made on request.
  const wantsSuggestions = !rules && offers.length === 0;
  const suggested = useLoaded(`${wantsSuggestions} ${isOnline}`, async () => {
    if (wantsSuggestions) await call('POST', `/sessions/${session.code}/offers/suggested`, link);
  });

  if (detour === 'sketch')
    return <LazySketchEditor link={link} session={session} ground={ground} close={close} />;
  if (detour) return <Adjuster scene={scene} start={detour} close={close} />;

  const shares = lead?.shares ?? (planning && !agreed ? undefined : standing);
  const isAdjustable = shares && staysIn(layoutOf(ground.resource, {}, ground.scale), shares);
  const isByAnswers = shares === exact && session.protocol !== 'plan';
  return (
    <>
      <Stage
        ground={ground}
        layers={shareLayers(shares ?? [])}
        aside={shares && <Everyone scene={scene} shares={shares} />}
      >
        {planning && <Planning />}
        {!lead && others.length > 0 && (
          <p className="note">
            {agreed && `${t('Your agreement stands.')} `}
            <a href="#offers">
              {agreed ? t('A change has been suggested') : t('See tidier ways to divide it')}
            </a>
          </p>
        )}
        {lead ? (
          <LeadOffer key={lead.id} scene={scene} offer={lead} />
        ) : (
          shares && <LeadStanding scene={scene} shares={shares} />
        )}
        {own && shares && (
          <div className="row">
            {rules && (
              <button
                type="button"
                className="plain"
                onClick={() => {
                  setDetour('sketch');
                }}
              >
                {own.sketch ? t('Change my sketch') : t('Paint what I like, for a better plan')}
              </button>
            )}
            {isAdjustable && (
              <button
                type="button"
                className="plain"
                onClick={() => {
                  setDetour(shares);
                }}
              >
                {t('Swap or adjust')}
              </button>
            )}
          </div>
        )}
        {shares && (
          <Reasons scene={scene} shares={shares} evidence={isByAnswers ? 'answers' : 'sketch'} />
        )}
      </Stage>
      <ErrorNote>{suggested.error}</ErrorNote>
      {others.length > 0 && (
        <section id="offers" className="stack">
          <h2>{t('Other ways to divide it')}</h2>
          <p className="quiet">{t('One of these counts only if everyone accepts it.')}</p>
          <div className="columns wide tools">
            {others.map((offer) => (
              <OtherOffer
                key={offer.id}
                scene={scene}
                offer={offer}
                adjust={() => {
                  setDetour(offer.shares);
                }}
              />
            ))}
          </div>
        </section>
      )}
      <OtherRules scene={scene} />
      {[agreed?.shares, exact].map(
        (folded, at) =>
          folded && folded !== shares && <Folded key={at} scene={scene} shares={folded} />,
      )}
      <p>
        {rich('<link>Replay it</link>, step by step, and check the record.', {
          link: (text) => <Link href={addressOf('replay', link)}>{text}</Link>,
        })}
      </p>
    </>
  );
}

function Everyone({
  scene: { session, ground },
  shares,
}: {
  scene: Scene;
  shares: Piece[];
}): ReactNode {
  const names = entitledNames(
    session,
    shares.map((_, seat) => nameOf(session, seat)),
  );
  return (
    <section className="card stack">
      <h2 className="label">{t('Everyone’s shares')}</h2>
      <ShareList ground={ground} shares={shares} names={names} />
      {session.rules && (
        <small>
          {t(
            'Shares can differ in size, since people value different parts, and every part goes to someone.',
          )}
        </small>
      )}
    </section>
  );
}
