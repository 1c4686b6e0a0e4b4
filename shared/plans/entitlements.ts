import { ONE, decimal, floorOf, sum, tryNumber, type Exact } from '../cake/number.ts';
import { t } from '../language/message.ts';
import { perCent } from '../language/numbers.ts';
import { item } from '../lists.ts';
import { Refusal, type Words } from '../refusal.ts';
import { clipped, halfWidth } from '../words.ts';

const LONGEST_ENTITLEMENT = 20;

function refuse(words: Words): never {
  throw new Refusal('bad_request', words);
}

/** Reads shares typed as 2, 1/3 or 40%. One that is left out is 1. */
export function readEntitlements(
  people: readonly { name: string; entitlement?: string }[],
): Exact[] {
  const typed = people.map(({ entitlement = '1' }) => entitlement.trim());
  const entitlements = typed.map((text, seat) => {
    const { name } = item(people, seat);
    const number =
      text.length > LONGEST_ENTITLEMENT
        ? undefined
        : tryNumber(halfWidth(text).replace(/\s*%$/, ''));
    if (!number)
      refuse(() =>
        t('The share of {name} is {typed}. Write it like 2, 1.5, 1/3 or 40%.', {
          name,
          typed: JSON.stringify(clipped(text)),
        }),
      );
    if (number.lte(0))
      refuse(() =>
        t('The share of {name} is {typed}, but a share must be more than 0.', {
          name,
          typed: text,
        }),
      );
    return number;
  });

  const percentages = typed.filter((text) => text.endsWith('%')).length;
  if (percentages > 0 && percentages < typed.length)
    refuse(() => t('Give every share as a percentage, or none of them.'));
  if (percentages > 0 && !sum(entitlements).equals(100)) {
    refuse(() =>
      t('The percentages add up to {total}, not 100%. For thirds and the like, write 1/3.', {
        total: perCent(decimal(sum(entitlements), LONGEST_ENTITLEMENT)),
      }),
    );
  }
  return entitlements;
}

export function areEqual(entitlements: readonly Exact[]): boolean {
  return entitlements.every((each) => each.equals(entitlements[0] ?? ONE));
}

/** A seat's part of the whole, from 0 to 1. */
export function duePart(entitlements: readonly Exact[], seat: number): Exact {
  return item(entitlements, seat).div(sum(entitlements));
}

/** The longest shortest stay that a seat may ask for. */
export function longestWish(entitlements: readonly Exact[], seat: number, units: number): number {
  return Math.max(1, floorOf(duePart(entitlements, seat).mul(units)));
}
