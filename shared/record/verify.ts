import { readNumber, writeNumber } from '../cake/number.ts';
import { readPiece, union, without, type Piece } from '../cake/piece.ts';
import { TooMuchWork, withinWork } from '../cake/work.ts';
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import { indices, item } from '../lists.ts';
import { areEqual, duePart } from '../plans/entitlements.ts';
import { guaranteeOf, type Guarantee } from '../guarantees.ts';
import { haveSameShares, newestPlan } from '../wire/offer.ts';
import { listed } from '../language/lists.ts';
import { clipped, plainText } from '../words.ts';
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

const GUARANTEE_SENTENCES: Record<Guarantee, string> = {
  'envy-free': t('The guarantee is “envy-free”.'),
  'envy-free by entitlement': t('The guarantee is “envy-free by entitlement”.'),
  proportional: t('The guarantee is “proportional”.'),
};

/** The seats whose answers this copy holds. */
export function openSeats({ seats, withheld }: SessionRecord): number[] {
  return indices(seats.length).filter((seat) => !withheld?.seats.includes(seat));
}

export function verify(record: SessionRecord): Verdict {
  try {
    return withinWork(LIMITS.recordWork, () => verdictOn(record));
  } catch (error) {
    if (!(error instanceof TooMuchWork)) throw error;
    return { standing: 'refused', summary: t('Not certified.'), faults: [TOO_MUCH_WORK] };
  }
}

function verdictOn(record: SessionRecord): Verdict {
  const names = record.seats.map(({ name }, seat) =>
    t('{name} (seat {seat})', { name: plainText(name), seat }),
  );
  const unchecked = (summary: string): Verdict => ({ standing: 'unchecked', summary, faults: [] });
  const hasPlan = newestPlan(record.offers ?? []) >= 0;
  if (!record.allocation && !hasPlan)
    return unchecked(t('Not certified: the session has not finished, so it has no allocation.'));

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
    return { standing: 'refused', summary: t('Not certified.'), faults: [...faults].slice(0, 20) };
  if (!record.allocation) {
    return unchecked(
      t(
        'Not certified: no plan without envy was found, so the session has no allocation. The plan with least envy is among its offers.',
      ),
    );
  }
  if (seats.length === 0) {
    return unchecked(
      guarantee === 'proportional'
        ? t(
            "Not certified here: the shares cover the whole exactly once, but this copy holds nobody's answers, so no seat was checked for a proportional share.",
          )
        : t(
            "Not certified here: the shares cover the whole exactly once, but this copy holds nobody's answers, so no seat was checked for envy.",
          ),
    );
  }

  const promise = guarantee === 'proportional' || isWeighted ? guarantee : 'envy-free';
  const sentences = [
    seats.length === names.length
      ? certifiedForAll(promise, names)
      : certifiedForSome(promise, names, seats),
    GUARANTEE_SENTENCES[guarantee],
    guarantee === 'proportional' ? aboutEnvy(claim, record.allocation.map(readPiece)) : '',
    aboutOffers(record),
  ];
  return { standing: 'certified', summary: sentences.filter(Boolean).join(' '), faults: [] };
}

function certifiedForAll(promise: Guarantee, names: string[]): string {
  return {
    'envy-free': t(
      'Certified: the shares cover the whole exactly once, and nobody prefers another share under any valuation that fits their answers.',
    ),
    'envy-free by entitlement': t(
      'Certified: the shares cover the whole exactly once, and, once each is divided by its holder’s entitlement, nobody prefers another share under any valuation that fits their answers.',
    ),
    proportional: t(
      'Certified: the shares cover the whole exactly once, and each person values their own at 1/{players} or more under any valuation that fits their answers.',
      { players: names.length },
    ),
  }[promise];
}

function certifiedForSome(promise: Guarantee, names: string[], seats: number[]): string {
  const [who, count] = [listed(seats.map((seat) => item(names, seat))), seats.length];
  const certified = {
    'envy-free': t(
      'Certified for {who} only: the shares cover the whole exactly once, and they prefer no other share.',
      { who, count },
    ),
    'envy-free by entitlement': t(
      'Certified for {who} only: the shares cover the whole exactly once, and, once each is divided by its holder’s entitlement, they prefer no other share.',
      { who, count },
    ),
    proportional: t(
      'Certified for {who} only: the shares cover the whole exactly once, and each of them values their own at 1/{players} or more under any valuation that fits their answers.',
      { who, count, players: names.length },
    ),
  }[promise];
  return `${certified} ${t("This copy leaves out the others' private answers, so those seats were not checked.")}`;
}

function aboutEnvy(
  claim: Omit<Claim, 'allocation'> & { seats: number[] },
  shares: Piece[],
): string {
  const { ledgers } = ledgersOf(claim);
  const envies = new Map(
    claim.seats.map((seat) => [seat, envyOf(item(ledgers, seat), seat, shares)]),
  );
  return `${t('It does not rule out envy.')} ${describeEnvy(claim.names, envies)}`;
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
        t(
          'The allocation is said to be offer {offer}, which is not a certified plan with the same shares.',
          { offer: settledBy },
        ),
      ];
}

function aboutOffers({ offers = [], agreed, allocation, protocol }: SessionRecord): string {
  const offer = offers[agreed ?? newestPlan(offers)];
  if (offer?.certified === undefined || haveSameShares(offer.shares, allocation ?? [])) return '';
  const isAgreed = agreed !== undefined;
  if (!offer.certified)
    return t(
      '{isAgreed, select, true {The offer that all accepted in its place} other {The newest plan}} is not certified.',
      { isAgreed },
    );
  return guaranteeOf(protocol) === 'proportional'
    ? t(
        '{isAgreed, select, true {The offer that all accepted in its place} other {The newest plan}} is certified to leave no envy.',
        { isAgreed },
      )
    : t(
        '{isAgreed, select, true {The offer that all accepted in its place} other {The newest plan}} is certified in the same way.',
        { isAgreed },
      );
}

/** An entitlement changed within everybody's margin leaves no envy, but is not what was played. */
function alteredEntitlements(record: SessionRecord, names: string[]): string[] {
  const step = record.steps?.find((each) => each.type === 'blocks');
  if (!step) return [];
  if (step.entitlements.length !== names.length)
    return [
      t('The record has {seats} seats, and was played with {played}.', {
        seats: names.length,
        played: step.entitlements.length,
      }),
    ];
  const [played, stated] = [step.entitlements.map(readNumber), entitlementsIn(record)];
  return names.flatMap((name, seat) => {
    const [before, after] = [duePart(played, seat), duePart(stated, seat)];
    return before.equals(after)
      ? []
      : t(
          "{name} is entitled to {stated} of the whole here, but to {played} in the record's own steps.",
          { name, stated: writeNumber(after), played: writeNumber(before) },
        );
  });
}

/** An answer that the certificate happens not to need can only be missed by counting. */
function missingAnswers(record: SessionRecord, names: string[]): string[] {
  return openSeats(record).flatMap((seat) => {
    const given = record.answerCounts?.[seat];
    const held = record.queries.filter((query) => query.seat === seat).length;
    if (given === undefined || held >= given) return [];
    const fault = t(
      'Answers are missing: {name} gave {given, plural, one {{given} answer} other {{given} answers}}, and the record holds {held}.',
      { name: item(names, seat), given, held },
    );
    if (record.withheld) return fault;
    const hole = record.queries.findIndex(({ n }, index) => n !== index + 1);
    const query = (hole < 0 ? record.queries.length : hole) + 1;
    return `${fault} ${t('Query {query} is the first one missing.', { query })}`;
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
    return t("The share of {name} differs from the record's own last step on [{place}].", {
      name: item(names, seat),
      place,
    });
  });
}
