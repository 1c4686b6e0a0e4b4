// How a division stands with the viewer. It is worked out on their own device, and told to nobody.
import type { Bounds } from '#shared/cake/ledger.ts';
import { ZERO, ratio, sum, type Exact } from '#shared/cake/number.ts';
import type { Piece } from '#shared/cake/piece.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { item } from '#shared/lists.ts';
import { areEqual } from '#shared/plans/entitlements.ts';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import type { Outcome, Own } from './outcome.ts';

/** Offers go by the sketch if there is one. The protocol's result goes by the answers to it. */
export type Evidence = 'sketch' | 'answers';

const SLIGHT = ratio(1, 10);

function boundsBy({ sketch, ledger }: Own, evidence: Evidence, piece: Piece): Bounds | undefined {
  const worth = evidence === 'sketch' ? sketch?.shape.worth(piece) : undefined;
  return worth ? { low: worth, high: worth } : ledger?.bounds(piece);
}

/** What each share is worth to the viewer, scaled as if its holder had the viewer's entitlement. */
export function valuesOf(
  { own, entitlements }: Outcome,
  shares: readonly Piece[],
  evidence: Evidence,
): Bounds[] | undefined {
  if (!own) return undefined;
  const values = shares.flatMap((share, holder) => {
    const bounds = boundsBy(own, evidence, share);
    const weight = item(entitlements, own.seat).div(item(entitlements, holder));
    return bounds ? { low: bounds.low.mul(weight), high: bounds.high.mul(weight) } : [];
  });
  return values.length > 0 ? values : undefined;
}

export function isFreeOfEnvy(values: Bounds[], seat: number): boolean {
  return values.every(({ high }, other) => other === seat || high.lte(item(values, seat).low));
}

export function envyWarning(outcome: Outcome, shares: readonly Piece[]): string | undefined {
  const { own, names, entitlements } = outcome;
  const values = valuesOf(outcome, shares, 'sketch');
  if (!own || !values) return undefined;
  const { seat } = own;
  const mine = item(values, seat);
  const better = values.flatMap(({ low }, other) => (low.gt(mine.high) ? { other, low } : []));
  if (better.length === 0) {
    return isFreeOfEnvy(values, seat)
      ? undefined
      : t('Your answers do not tell whether you would want to swap.');
  }
  const envied = better.map(({ other }) => item(names, other));
  return t(
    '{isWeighted, select, true {Even allowing for what each is entitled to, you} other {You}} would {isSlight, select, true {slightly } other {}}prefer {whose} {count, plural, one {share} other {shares}} to your own.',
    {
      isWeighted: !areEqual(entitlements),
      isSlight: better.every(({ low }) => isSlightlyLess(mine.high, low)),
      whose: listed(envied.map((name) => t('{name}’s', { name }, 'whose share, in a list'))),
      count: envied.length,
    },
  );
}

/** Says so if the viewer is better off with what stands without this offer. */
export function lossNote(
  { own, standing, agreed }: Outcome,
  shares: readonly Piece[],
): string | undefined {
  if (!own || !standing) return undefined;
  const { seat, sketch, ledger } = own;
  const likely = (piece: Piece): Exact =>
    sketch?.shape.worth(piece) ??
    sum(
      piece.map(([from, to]) =>
        ledger
          ? Valuation.EVEN.valueWithin(ledger, to).sub(Valuation.EVEN.valueWithin(ledger, from))
          : ZERO,
      ),
    );
  const [before, after] = [likely(item(standing, seat)), likely(item(shares, seat))];
  if (after.gte(before)) return undefined;
  const [isSure, isSlight] = [sketch !== undefined, isSlightlyLess(after, before)];
  return agreed
    ? t(
        'What you have agreed is {isSure, select, true {} other {probably }}worth {isSlight, select, true {a little } other {}}more to you than this.',
        { isSure, isSlight },
      )
    : t(
        'If not all accept, the division that stands now applies. Your share of it is {isSure, select, true {} other {probably }}worth {isSlight, select, true {a little } other {}}more to you than this.',
        { isSure, isSlight },
      );
}

function isSlightlyLess(less: Exact, more: Exact): boolean {
  return more.sub(less).lte(more.mul(SLIGHT));
}
