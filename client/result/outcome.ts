import { Ledger } from '#shared/cake/ledger.ts';
import type { Exact } from '#shared/cake/number.ts';
import { readPiece, type Piece } from '#shared/cake/piece.ts';
import { Valuation, type ValuationText } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { entitlementsIn } from '#shared/record/exact.ts';
import type { Offer, OfferView } from '#shared/wire/offer.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { awaitedOffer, offersOnTheTable } from '../play/turn.ts';

/** The viewer's own values, as far as this link is shown them. */
export interface Own {
  seat: number;
  ledger?: Ledger;
  sketch?: { text: ValuationText; shape: Valuation; shortest?: number };
}

export interface Shown extends Omit<OfferView, 'shares'> {
  id: number;
  shares: Piece[];
}

/** A finished session, as the result screens need it. */
export interface Outcome {
  names: string[];
  entitlements: Exact[];
  /** The protocol's result. The protocol `plan` may have none. */
  exact?: Piece[];
  agreed?: Shown;
  /** The agreed offer's shares if there is one, else the result's. */
  standing?: Piece[];
  /** The offer that the page opens with. Without one it opens with what stands. */
  lead?: Shown;
  others: Shown[];
  own?: Own;
}

export function outcomeOf(session: SessionView): Outcome {
  const { seats, offers = [], you, planning } = session;
  const shown = (id: number): Shown => {
    const offer = item(offers, id);
    return { ...offer, id, shares: offer.shares.map(readPiece) };
  };
  const exact = session.outcome === 'certified' ? session.shares.map(readPiece) : undefined;
  const agreed = session.agreed === undefined ? undefined : shown(session.agreed);
  const open = offersOnTheTable(session).map(shown);

  const awaited = awaitedOffer(session);
  const alive = open.filter(({ votes }) => !votes.includes(false));
  const leadsUnasked = session.rules && !agreed && !planning;
  const due = open.find(({ id }) => id === awaited);
  // Whoever has just proposed a change to the plan sees what the others see.
  const isCountered =
    due?.kind === 'plan' && alive[0]?.by !== undefined && alive[0].by === you?.seat;
  const lead =
    (isCountered ? alive[0] : due) ??
    (leadsUnasked ? (alive[0] ?? open.find(({ kind }) => kind === 'plan')) : undefined);
  return {
    names: seats.map(({ name }) => name),
    entitlements: entitlementsIn(session),
    exact,
    agreed,
    standing: agreed?.shares ?? exact,
    lead,
    others: open.filter((offer) => offer !== lead),
    own: you && {
      seat: you.seat,
      ledger: you.ledger && Ledger.read(you.ledger),
      sketch: you.sketch && {
        text: you.sketch.valuation,
        shape: Valuation.read(you.sketch.valuation),
        shortest: you.sketch.shortest,
      },
    },
  };
}

export const YOU = t('you', {}, 'in a list of names, after a colon if need be');

const TITLES = { plan: t('The plan'), rounded: t('Rounded'), 'one-stretch': t('One stretch each') };

export function offerTitle({ kind, by }: Pick<Offer, 'kind' | 'by'>, names: string[]): string {
  if (kind !== 'proposed') return TITLES[kind];
  const name = names[by ?? -1];
  return name ? t('Proposed by {name}', { name }) : t('Proposed by a player');
}
