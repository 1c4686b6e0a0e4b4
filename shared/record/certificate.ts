// Judges answers and an allocation. It imports no protocol, so a fault in one cannot hide here.
import { Ledger } from '../cake/ledger.ts';
import { ONE, ZERO, ratio, smaller, writeNumber, type Exact } from '../cake/number.ts';
import { pieceOf, type Interval } from '../cake/piece.ts';
import type { Guarantee } from '../guarantees.ts';
import { t } from '../language/message.ts';
import { indices, item } from '../lists.ts';
import { clipped } from '../words.ts';

export interface SeatAnswer {
  seat: number;
  from: Exact;
  to: Exact;
  value: Exact;
}

export interface Claim {
  /** How to refer to each seat. */
  names: readonly string[];
  queries: readonly SeatAnswer[];
  allocation: readonly (readonly Interval[])[];
  /** By default, freedom from envy. */
  guarantee?: Guarantee;
  /** The seats for which the guarantee is to be checked. By default, all. */
  seats?: readonly number[];
  /** By default, equal. */
  entitlements?: readonly Exact[];
  /** What judges a seat that has no answer among the queries. By default, an empty ledger. */
  otherwise?: readonly Ledger[];
}

const shown = (x: Exact): string => clipped(writeNumber(x), 60);
const span = (from: Exact, to: Exact): string => `[${shown(from)}, ${shown(to)}]`;

/**
 * Why the allocation is not certified. It is certified, and the list empty, if it covers the cake
 * exactly once and meets the guarantee for every valuation that agrees with the answers.
 */
export function faultsOf(claim: Claim): string[] {
  const { ledgers, fault } = ledgersOf(claim);
  if (fault) return [fault];
  const coverage = coverageFaults(claim);
  if (coverage.length > 0) return coverage;
  return (claim.guarantee === 'proportional' ? shortfalls : envyFaults)(claim, ledgers);
}

/** Each seat's ledger, and why the first answer that does not fit fails to. */
export function ledgersOf({ names, queries, otherwise }: Omit<Claim, 'allocation'>): {
  ledgers: Ledger[];
  fault?: string;
} {
  const answering = new Set(queries.map(({ seat }) => seat));
  const ledgers = names.map(
    (_, seat) => (answering.has(seat) ? undefined : otherwise?.[seat]) ?? new Ledger(),
  );
  for (const [index, answer] of queries.entries()) {
    const misfit = enter(item(ledgers, answer.seat), answer);
    if (misfit) return { ledgers, fault: misfit(index + 1, item(names, answer.seat)) };
  }
  return { ledgers };
}

/** Says why an answer does not fit, given its number and whose it is. */
type Misfit = (query: number, name: string) => string;

/** Adds an answer to a ledger, unless it does not fit there. */
export function enter(ledger: Ledger, { from, to, value }: SeatAnswer): Misfit | undefined {
  if (from.lt(ZERO) || from.gt(to) || to.gt(ONE)) {
    return (query, name) =>
      t('Query {query}, by {name}, is about {span}, which is not an interval of the cake.', {
        query,
        name,
        span: span(from, to),
      });
  }
  const start = ledger.valueAt(from);
  if (!start) {
    return (query, name) =>
      t(
        'Query {query}, by {name}, starts at {point}, a point that no earlier answer of this seat fixes: an answer is missing or was changed.',
        { query, name, point: shown(from) },
      );
  }
  const { left, right } = ledger.gapAt(to);
  const end = start.add(value);
  if (end.lt(left.value) || end.gt(right.value) || value.lt(ZERO)) {
    const allowed = span(left.value.sub(start), right.value.sub(start));
    return (query, name) =>
      t(
        'Query {query}, by {name}, says that {span} is worth {value}, which contradicts earlier answers: they put it in {allowed}.',
        { query, name, span: span(from, to), value: shown(value), allowed },
      );
  }
  ledger.add({ position: to, value: end });
  return undefined;
}

function coverageFaults({ names, allocation }: Claim): string[] {
  if (allocation.length !== names.length) {
    return [
      t('The allocation has {shares} shares for {seats} seats.', {
        shares: allocation.length,
        seats: names.length,
      }),
    ];
  }
  const held = allocation
    .flatMap((share, seat) => share.map(([from, to]) => ({ from, to, name: item(names, seat) })))
    .sort((a, b) => a.from.compare(b.from));
  const unheld = (from: Exact, to: Exact): string =>
    t('Nobody holds {span}.', { span: span(from, to) });
  const faults: string[] = [];
  let last = { to: ZERO, name: '' };
  for (const { from, to, name } of held) {
    if (from.lt(ZERO) || from.gt(to) || to.gt(ONE)) {
      return [
        t('The share of {name} has {span}, which is not an interval of the cake.', {
          name,
          span: span(from, to),
        }),
      ];
    }
    if (from.equals(to)) continue;
    if (from.gt(last.to)) faults.push(unheld(last.to, from));
    if (from.lt(last.to)) {
      const overlap = span(from, smaller(to, last.to));
      faults.push(
        t('The shares of {first} and {second} overlap on {overlap}.', {
          first: last.name,
          second: name,
          overlap,
        }),
      );
    }
    if (to.gt(last.to)) last = { to, name };
  }
  if (last.to.lt(ONE)) faults.push(unheld(last.to, ONE));
  return faults;
}

/** `loose` is a boundary at which the ledger has no value. */
function withCause(fault: string, ledger: Ledger, loose?: Exact): string {
  if (ledger.known.length <= 2) return `${fault} ${t('The record holds no answer of theirs.')}`;
  if (!loose) return fault;
  return `${fault} ${t('None of their answers fixes the boundary at {point}.', { point: shown(loose) })}`;
}

function shortfalls({ names, allocation, seats }: Claim, ledgers: Ledger[]): string[] {
  const due = ratio(1, names.length);
  return (seats ?? indices(names.length)).flatMap((seat) => {
    const ledger = item(ledgers, seat);
    const own = ledger.least(pieceOf(item(allocation, seat)));
    if (own.gte(due)) return [];
    const fault = t(
      'The share of {name} may be worth only {worth} to them, which is less than {due}.',
      { name: item(names, seat), worth: shown(own), due: shown(due) },
    );
    return withCause(fault, ledger);
  });
}

function envyFaults(claim: Claim, ledgers: Ledger[]): string[] {
  const { names, allocation, seats } = claim;
  const entitlements = claim.entitlements ?? names.map(() => ONE);
  const shares = allocation.map(pieceOf);
  return (seats ?? indices(names.length)).flatMap((seat) => {
    const ledger = item(ledgers, seat);
    const own = ledger.least(item(shares, seat));
    return shares.flatMap((share, other) => {
      if (other === seat) return [];
      const weight = item(entitlements, seat).div(item(entitlements, other));
      const theirs = ledger.most(share).mul(weight);
      if (theirs.lte(own)) return [];
      const shortfall = shown(theirs.sub(own));
      const [name, holder] = [item(names, seat), item(names, other)];
      const fault = weight.equals(ONE)
        ? t('{name} may prefer the share of {holder}, by up to {shortfall} of the whole.', {
            name,
            holder,
            shortfall,
          })
        : t(
            '{name} may prefer the share of {holder} (times {weight}, for their entitlements), by up to {shortfall} of the whole.',
            { name, holder, weight: shown(weight), shortfall },
          );
      const loose = [...item(shares, seat), ...share].flat().find((edge) => !ledger.valueAt(edge));
      return withCause(fault, ledger, loose);
    });
  });
}
