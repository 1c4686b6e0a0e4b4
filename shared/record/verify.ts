import { readNumber, writeNumber } from '../cake/number.ts';
import { readPiece, union, without, type Piece } from '../cake/piece.ts';
import { TooMuchWork, withinWork } from '../cake/work.ts';
import { LIMITS } from '../limits.ts';
import { indices, item } from '../lists.ts';
import { areEqual, duePart } from '../plans/entitlements.ts';
import { guaranteeOf } from '../guarantees.ts';
import { haveSameShares, newestPlan } from '../wire/offer.ts';
import { listed } from '../language/lists.ts';
import { clipped, counted, plainText } from '../words.ts';
import { faultsOf, ledgersOf, type Claim } from './certificate.ts';
import { describeEnvy, envyOf } from './envy.ts';
import { TOO_MUCH_WORK, entitlementsIn, readAnswer, readShares } from './exact.ts';
import type { SessionRecord } from './schema.ts';
import { offerFaults } from './verify-offers.ts';

export interface Verdict {
  /** `unchecked`: nothing is wrong with it, but it has no result or nobody's answers. */
  standing: 'certified' | 'unchecked' | 'refused';
  summary: string;
  faults: string[];
}

/** The seats whose answers this copy holds. */
export function openSeats({ seats, withheld }: SessionRecord): number[] {
  return indices(seats.length).filter((seat) => !withheld?.seats.includes(seat));
}

export function verify(record: SessionRecord): Verdict {
  try {
    return withinWork(LIMITS.recordWork, () => verdictOn(record));
  } catch (error) {
    if (!(error instanceof TooMuchWork)) throw error;
    return { standing: 'refused', summary: 'Not certified.', faults: [TOO_MUCH_WORK] };
  }
}

function verdictOn(record: SessionRecord): Verdict {
  const names = record.seats.map(({ name }, seat) => `${plainText(name)} (seat ${seat})`);
  const unchecked = (summary: string): Verdict => ({ standing: 'unchecked', summary, faults: [] });
  const hasPlan = newestPlan(record.offers ?? []) >= 0;
  if (!record.allocation && !hasPlan)
    return unchecked('Not certified: the session has not finished, so it has no allocation.');

  const seats = openSeats(record);
  const entitlements = entitlementsIn(record);
  const guarantee = guaranteeOf(record.protocol);
  const isWeighted = guarantee === 'envy-free by entitlement' && !areEqual(entitlements);
  const claim = {
    names,
    seats,
    queries: record.queries.map(readAnswer),
    entitlements: isWeighted ? entitlements : undefined,
  };
  const faults = new Set([
    ...missingAnswers(record, names),
    ...alteredEntitlements(record, names),
    ...allocationFaults(record, claim),
    ...departuresFromSteps(record, names),
    ...offerFaults(record, claim),
  ]);
  if (faults.size > 0)
    return { standing: 'refused', summary: 'Not certified.', faults: [...faults].slice(0, 20) };
  if (!record.allocation) {
    return unchecked(
      'Not certified: no plan without envy was found, so the session has no allocation. The plan with least envy is among its offers.',
    );
  }
  if (seats.length === 0) {
    return unchecked(
      `Not certified here: the shares cover the whole exactly once, but this copy holds nobody's answers, so no seat was checked for ${guarantee === 'proportional' ? 'a proportional share' : 'envy'}.`,
    );
  }

  const isWhole = seats.length === names.length;
  const weighed = isWeighted ? ', once each is divided by its holder’s entitlement,' : '';
  const fitting = 'under any valuation that fits their answers';
  const withoutEnvy = isWhole
    ? `nobody prefers another share ${fitting}`
    : 'they prefer no other share';
  const promise =
    guarantee === 'proportional'
      ? `each ${isWhole ? 'person' : 'of them'} values their own at 1/${names.length} or more ${fitting}`
      : withoutEnvy;
  const whom = isWhole ? '' : ` for ${listed(seats.map((seat) => item(names, seat)))} only`;
  const sentences = [
    `Certified${whom}: the shares cover the whole exactly once, and${weighed} ${promise}.`,
    isWhole
      ? ''
      : "This copy leaves out the others' private answers, so those seats were not checked.",
    `The guarantee is “${guarantee}”.`,
    guarantee === 'proportional' ? aboutEnvy(claim, record.allocation.map(readPiece)) : '',
    aboutOffers(record),
  ];
  return { standing: 'certified', summary: sentences.filter(Boolean).join(' '), faults: [] };
}

function aboutEnvy(
  claim: Omit<Claim, 'allocation'> & { seats: number[] },
  shares: Piece[],
): string {
  const { ledgers } = ledgersOf(claim);
  const envies = new Map(
    claim.seats.map((seat) => [seat, envyOf(item(ledgers, seat), seat, shares)]),
  );
  return `It does not rule out envy. ${describeEnvy(claim.names, envies)}`;
}

function allocationFaults(record: SessionRecord, claim: Omit<Claim, 'allocation'>): string[] {
  const { allocation, settledBy, offers, protocol } = record;
  if (!allocation) return [];
  if (settledBy === undefined || protocol !== 'plan')
    return faultsOf({
      ...claim,
      guarantee: guaranteeOf(protocol),
      allocation: readShares(allocation),
    });
  // The offer's own claim to be certified is checked with every other's.
  const plan = offers?.[settledBy];
  return plan?.certified && haveSameShares(plan.shares, allocation)
    ? []
    : [
        `The allocation is said to be offer ${settledBy}, which is not a certified plan with the same shares.`,
      ];
}

function aboutOffers({ offers = [], agreed, allocation, protocol }: SessionRecord): string {
  const offer = offers[agreed ?? newestPlan(offers)];
  if (offer?.certified === undefined || haveSameShares(offer.shares, allocation ?? [])) return '';
  const which =
    agreed === undefined ? 'The newest plan' : 'The offer that all accepted in its place';
  const how = guaranteeOf(protocol) === 'proportional' ? 'to leave no envy' : 'in the same way';
  return `${which} is ${offer.certified ? `certified ${how}` : 'not certified'}.`;
}

/** An entitlement changed within everybody's margin leaves no envy, but is not what was played. */
function alteredEntitlements(record: SessionRecord, names: string[]): string[] {
  const step = record.steps?.find((each) => each.type === 'blocks');
  if (!step) return [];
  if (step.entitlements.length !== names.length)
    return [
      `The record has ${names.length} seats, and was played with ${step.entitlements.length}.`,
    ];
  const [played, stated] = [step.entitlements.map(readNumber), entitlementsIn(record)];
  return names.flatMap((name, seat) => {
    const [before, after] = [duePart(played, seat), duePart(stated, seat)];
    return before.equals(after)
      ? []
      : `${name} is entitled to ${writeNumber(after)} of the whole here, but to ${writeNumber(before)} in the record's own steps.`;
  });
}

/** An answer that the certificate happens not to need can only be missed by counting. */
function missingAnswers(record: SessionRecord, names: string[]): string[] {
  return openSeats(record).flatMap((seat) => {
    const given = record.answerCounts?.[seat];
    const held = record.queries.filter((query) => query.seat === seat).length;
    if (given === undefined || held >= given) return [];
    const hole = record.withheld ? -1 : record.queries.findIndex(({ n }, index) => n !== index + 1);
    const place = record.withheld
      ? ''
      : ` Query ${(hole < 0 ? record.queries.length : hole) + 1} is the first one missing.`;
    return `Answers are missing: ${item(names, seat)} gave ${counted(given, 'answer')}, and the record holds ${held}.${place}`;
  });
}

/** A boundary moved within everybody's margin is still envy-free, but is not what was played. */
function departuresFromSteps({ steps, allocation }: SessionRecord, names: string[]): string[] {
  const played = steps?.at(-1)?.shares ?? [];
  return played.slice(0, names.length).flatMap((share, seat) => {
    const [before, after] = [readPiece(share), readPiece(allocation?.[seat] ?? [])];
    const [difference] = union(without(before, after), without(after, before));
    if (!difference) return [];
    const place = difference.map((edge) => clipped(writeNumber(edge), 60)).join(', ');
    return `The share of ${item(names, seat)} differs from the record's own last step on [${place}].`;
  });
}
