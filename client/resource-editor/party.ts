// Who divides, as the host types it.
import {
  ONE,
  decimal,
  percent,
  sum,
  tryNumber,
  writeNumber,
  type Exact,
} from '#shared/cake/number.ts';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { indices } from '#shared/lists.ts';
import { duePart, readEntitlements } from '#shared/plans/entitlements.ts';
import { messageOf } from '#shared/refusal.ts';
import { doubtAbout, typedNumbers } from '#shared/resource/typed-numbers.ts';
import { people as peopleSchema, type People } from '#shared/wire/household.ts';
import { halfWidth } from '#shared/words.ts';

export interface TypedPerson {
  name: string;
  share: string;
}

export interface Party {
  players: number;
  /** Absent unless the host names them. Rows beyond `players` wait in case the number goes up again. */
  named?: TypedPerson[];
}

export function rowsOf({ players, named }: Party): TypedPerson[] {
  return indices(players).map((seat) => named?.[seat] ?? { name: '', share: '' });
}

/** A share as the server reads it. What is no number stays, to be refused by name. */
function plainShare(typed: string): string {
  const share = halfWidth(typed)
    .trim()
    .replace(/\s*([/%])\s*/g, '$1');
  const sign = share.endsWith('%') ? '%' : '';
  const digits = share.slice(0, share.length - sign.length);
  const [number] = share.includes('/') ? [] : typedNumbers(digits);
  // No percentage is in the thousands.
  const doubt = sign ? undefined : doubtAbout(digits);
  if (doubt) throw new Error(doubt);
  return number ? decimal(number, digits.length) + sign : share;
}

/** A fraction or a percentage, as a part of the whole. */
function partIn(share: string): Exact | undefined {
  if (share.endsWith('%')) return tryNumber(share.slice(0, -1))?.div(100);
  return share.includes('/') ? tryNumber(share) : undefined;
}

/** Blanks count as 1, but beside fractions and percentages they share what is left. */
function withBlanksFilled(rows: TypedPerson[]): People {
  const blanks = rows.filter(({ share }) => !share);
  const parts = rows.flatMap(({ share }) => partIn(share) ?? []);
  const asTyped = rows.map(({ name, share }) => ({ name, entitlement: share || '1' }));
  const areParts = parts.length > 0 && parts.length + blanks.length === rows.length;
  if (!areParts || parts.some((part) => part.lte(0))) return asTyped;

  const left = ONE.sub(sum(parts));
  if (blanks.length === 0 && !left.equals(0)) return asTyped;
  if (blanks.length > 0 && left.lte(0)) {
    throw new Error(
      t('The shares add up to {total}, which leaves nothing for {names}.', {
        total: percent(sum(parts)),
        names: listed(blanks.map(({ name }) => name)),
      }),
    );
  }
  return rows.map(({ name, share }) => ({
    name,
    entitlement: writeNumber(partIn(share) ?? left.div(blanks.length)),
  }));
}

export interface ReadParty {
  people?: People;
  /** Each one's part of the whole. */
  parts?: Exact[];
  fault?: string;
}

/** A name that is still to be typed is no fault here: its field is required. */
export function readParty(party: Party): ReadParty {
  if (!party.named) return {};
  try {
    const rows = rowsOf(party).map(({ name, share }, seat) => ({
      name: name.trim() || t('person {number}', { number: seat + 1 }),
      share: plainShare(share),
    }));
    const people = withBlanksFilled(rows);
    const entitlements = readEntitlements(people);
    const issue = peopleSchema.safeParse(people).error?.issues[0]?.message;
    if (issue) return { fault: `${issue.charAt(0).toUpperCase()}${issue.slice(1)}.` };
    return { people, parts: people.map((_, seat) => duePart(entitlements, seat)) };
  } catch (failure) {
    return { fault: messageOf(failure) };
  }
}
