import { percent } from '#shared/cake/number.ts';
import { guaranteeOf } from '#shared/guarantees.ts';
import { t } from '#shared/language/message.ts';
import { areEqual, duePart } from '#shared/plans/entitlements.ts';
import { entitlementsIn } from '#shared/record/exact.ts';
import type { SessionView } from '#shared/wire/view.ts';

export const BY_ENTITLEMENT = t(
  'Shares are compared by entitlement: someone entitled to twice as much as another gets a share that they value at least twice as much as the other’s.',
);

export function entitledNames(
  session: SessionView,
  names = session.seats.map(({ name }) => name),
): string[] {
  const entitlements = entitlementsIn(session);
  return areEqual(entitlements)
    ? names
    : names.map((name, seat) =>
        t('{name}, entitled to {part}', { name, part: percent(duePart(entitlements, seat)) }),
      );
}

/** What the protocol's result is certified for: on a chip, and in a sentence. */
export function promiseOf(session: SessionView): { seal: string; sentence: string } {
  if (guaranteeOf(session.protocol) === 'proportional') {
    return {
      seal: t('Certified: at least 1/{players} each', { players: session.players }),
      sentence: t(
        'By their own answers, everyone gets at least 1/{players} of the whole. Someone may still prefer another’s share.',
        { players: session.players },
      ),
    };
  }
  const weighing = areEqual(entitlementsIn(session)) ? '' : ` ${BY_ENTITLEMENT}`;
  return {
    seal: t('Certified envy-free'),
    sentence: t('By their own answers, nobody prefers another’s share.') + weighing,
  };
}
