import { setImmediate } from 'node:timers/promises';
import { readPiece, writePiece, type Piece, type PieceText } from '#shared/cake/piece.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { estimateOf, sharesOf, type Stretch } from '#shared/offers/estimate.ts';
import { oneStretchEach } from '#shared/offers/one-stretch.ts';
import { rounded } from '#shared/offers/rounded.ts';
import type { Table } from '#shared/protocols/table.ts';
import { haveSameShares, newestPlan, offersAwaiting, openOffers } from '#shared/wire/offer.ts';
import { Refusal } from '#shared/refusal.ts';
import { unitCount } from '#shared/resource/scale.ts';
import type { Proposal } from '#shared/wire/session.ts';
import { requireSeat, type Viewer } from './access.ts';
import { requireParticipant } from './commands.ts';
import type { SessionEvent, SessionEventOf } from './events.ts';
import { isDivided, type SessionState } from './state.ts';

/** A small group shares this many among its seats. In a large one each still has a few. */
const PROPOSALS = { inAll: 22, leastEach: 5 };

/** Works out the two tidier offers, the first time that somebody looks at the result. */
export async function suggestOffers(state: SessionState, viewer: Viewer): Promise<SessionEvent[]> {
  requireParticipant(state, viewer);
  const table = finishedTable(state);
  if (state.offers.some(({ kind }) => kind === 'rounded')) return [];

  const { bounds } = state.scale;
  const estimates: number[][] = [];
  for (const [seat, { sketch }] of state.seats.entries()) {
    estimates.push(estimateOf(table.ledger(seat), sketch?.shape ?? Valuation.EVEN, bounds));
    await setImmediate();
  }
  const search = oneStretchEach(estimates);
  let progress = search.next();
  for (; !progress.done; progress = search.next()) await setImmediate();
  return [
    offered(state, 'rounded', null, rounded(table.shares, bounds, estimates)),
    offered(state, 'one-stretch', null, progress.value),
  ];
}

export function propose(state: SessionState, viewer: Viewer, proposal: Proposal): SessionEvent[] {
  requireParticipant(state, viewer);
  finishedTable(state);
  const seat = requireSeat(viewer);
  const units = unitCount(state.scale);
  const stretches = proposal.stretches.map((each, at) => ({
    ...each,
    from: proposal.stretches[at - 1]?.to ?? 0,
  }));
  if (
    stretches.at(-1)?.to !== units ||
    stretches.some((each) => each.from >= each.to || each.seat >= state.seats.length)
  ) {
    throw new Refusal(
      'bad_request',
      `Each stretch needs a seat of this session, and their ends must ascend to ${units}.`,
    );
  }

  const event = offered(state, 'proposed', seat, stretches);
  const same = state.offers.findLastIndex(
    ({ shares }, id) => !isReplaced(state, id) && haveSameShares(shares, event.shares),
  );
  if (same >= 0) return vote(state, viewer, same, true);
  const allowed = Math.max(PROPOSALS.leastEach, Math.floor(PROPOSALS.inAll / state.seats.length));
  if (state.offers.filter(({ by }) => by === seat).length >= allowed) {
    throw new Refusal('limit_reached', () =>
      t('Each person can make {limit} proposals, and you have made yours.', { limit: allowed }),
    );
  }
  return [event, { type: 'voted', offer: state.offers.length, seat, accept: true }];
}

export function vote(
  state: SessionState,
  viewer: Viewer,
  offer: number,
  accept: boolean,
): SessionEvent[] {
  const seat = requireSeat(viewer);
  const votes = state.offers[offer]?.votes;
  if (!votes) throw new Refusal('bad_request', `This session has no offer ${offer}.`);
  if (votes[seat] === accept) return [];
  if (isReplaced(state, offer))
    throw new Refusal('wrong_moment', () =>
      t('A newer plan has replaced this one. Look at that first.'),
    );
  if (state.agreed === offer) {
    throw new Refusal('wrong_moment', () =>
      t('Everyone has accepted this offer. Only another that all accept can replace it.'),
    );
  }
  return [{ type: 'voted', offer, seat, accept }];
}

function isReplaced({ offers, agreed }: SessionState, id: number): boolean {
  return offers[id]?.kind === 'plan' && id !== newestPlan(offers) && id !== agreed;
}

/** The agreed offer's shares if there is one, else the result's if there is one. */
function standingShares({ offers, agreed, run }: SessionState): PieceText[] | undefined {
  return offers[agreed ?? -1]?.shares ?? run?.allocation?.map(writePiece);
}

export function finalShares(state: SessionState): readonly Piece[] {
  finishedTable(state);
  const shares = standingShares(state);
  if (shares) return shares.map(readPiece);
  throw new Refusal('wrong_moment', () =>
    t('Nothing stands yet: the plan counts once all have accepted it.'),
  );
}

/** What a group comes away with where nobody votes: the result, or else the plan with least envy. */
export function dealtShares({ offers, run }: SessionState): readonly Piece[] | undefined {
  return run?.allocation ?? offers[newestPlan(offers)]?.shares.map(readPiece);
}

export function awaitedOffers(state: SessionState, seat: number): number[] {
  const { offers, settings } = state;
  if (settings.classCode || offers.length === 0) return [];
  return offersAwaiting(state, openOffers(offers, standingShares(state)), seat);
}

function finishedTable(state: SessionState): Table {
  if (state.run && isDivided(state)) return state.run.table;
  throw new Refusal('wrong_moment', () => t('This session has no result yet.'));
}

function offered(
  state: SessionState,
  kind: SessionEventOf<'offered'>['kind'],
  by: number | null,
  stretches: Stretch[],
): SessionEventOf<'offered'> {
  const shares = sharesOf(stretches, state.scale.bounds, state.seats.length).map(writePiece);
  return { type: 'offered', kind, by, shares };
}
