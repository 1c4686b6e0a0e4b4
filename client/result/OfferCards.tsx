import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { Board } from '../cake/Board.tsx';
import { shareLayers } from '../cake/ground.ts';
import { focusOnce } from '../ui/focus.ts';
import { Changes } from './Changes.tsx';
import { EnvyNote } from './EnvyNote.tsx';
import { MyShare, myShareTitle } from './MyShare.tsx';
import { offerTitle, type Shown } from './outcome.ts';
import type { Scene } from './scene.ts';
import { ShareList } from './ShareList.tsx';
import { Vote } from './Vote.tsx';
import { Warnings } from './Warnings.tsx';

interface OfferProps {
  scene: Scene;
  offer: Shown;
}

export function Seal({ scene: { session }, offer: { certified } }: OfferProps): ReactNode {
  if (certified) return <span className="chip good">{t('Certified envy-free')}</span>;
  const isJudged = certified === false && session.seats.every(({ hasSketch }) => hasSketch);
  return (
    <span className="chip">{isJudged ? t('Not free of envy') : t('Not checked for envy')}</span>
  );
}

/** The offer that the page opens with: what I get, and whether I accept. */
export function LeadOffer({ scene, offer }: OfferProps): ReactNode {
  const title = offerTitle(offer, scene.outcome.names);
  const mine = { ...scene, shares: offer.shares };
  return (
    <article className="stack lead-offer" aria-label={title}>
      <div className="kicker">
        <span className="label">{title}</span>
        <Seal scene={scene} offer={offer} />
      </div>
      {scene.outcome.agreed && (
        <p className="note">
          {t('Your agreement still stands. This replaces it only if everyone accepts.')}
        </p>
      )}
      <h2 tabIndex={-1} ref={focusOnce}>
        {myShareTitle(mine) ?? t('It is for the others to accept')}
      </h2>
      <MyShare {...mine} />
      <Changes scene={scene} offer={offer} />
      <Warnings scene={scene} shares={offer.shares} />
      <Vote scene={scene} offer={offer} isLead />
      {offer.certified && (
        <small>
          {t(
            '“Envy-free” means that, by what each of you has said you like, nobody would rather have another’s share.',
          )}
        </small>
      )}
      {offer.kind === 'plan' && !offer.certified && <EnvyNote scene={scene} plan={offer} />}
    </article>
  );
}

export function OtherOffer({
  scene,
  offer,
  adjust,
}: OfferProps & { adjust: () => void }): ReactNode {
  const { ground, outcome } = scene;
  const title = offerTitle(offer, outcome.names);
  return (
    <article className="card stack" aria-label={title}>
      <div className="kicker">
        <h3>{title}</h3>
        <Seal scene={scene} offer={offer} />
      </div>
      <Board
        compact
        ground={ground}
        layers={shareLayers(offer.shares)}
        label={t('The shares in: {title}', { title })}
      />
      <MyShare {...scene} shares={offer.shares} />
      <Changes scene={scene} offer={offer} />
      <Warnings scene={scene} shares={offer.shares} />
      <details>
        <summary>{t('Everyone’s shares')}</summary>
        <ShareList ground={ground} shares={offer.shares} names={outcome.names} />
      </details>
      <Vote scene={scene} offer={offer} />
      {outcome.own && (
        <div className="row">
          <button type="button" className="plain" onClick={adjust}>
            {t('Adjust it')}
          </button>
        </div>
      )}
    </article>
  );
}
