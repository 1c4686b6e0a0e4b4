// While it is being painted, a sketch is a level for each unit: its worth for its size.
import { ZERO, larger, ratio, writeNumber, type Exact } from '#shared/cake/number.ts';
import { Valuation, type ValuationText } from '#shared/cake/valuation.ts';
import { item, neighbours } from '#shared/lists.ts';
import type { Scale } from '#shared/resource/scale.ts';

export const BRUSHES = [
  [0, 'Nothing'],
  [1, 'A little'],
  [2, 'Fine'],
  [4, 'Good'],
  [8, 'The best'],
] as const;

const STARTING_LEVEL = 2;
export const HIGHEST_LEVEL = 8;

/** Levels that keep the worths of a valuation, as brushes' levels if they can be. */
export function levelsOf(scale: Scale, text?: ValuationText): Exact[] {
  const valuation = text ? Valuation.read(text) : Valuation.EVEN;
  const densities = neighbours(scale.bounds).map(([from, to]) =>
    valuation.worth([[from, to]]).div(to.sub(from)),
  );
  const highest = densities.reduce(larger, ZERO);
  const scaledTo = (top: number): Exact[] =>
    densities.map((density) => density.mul(ratio(top)).div(highest));
  const isBrush = (level: Exact): boolean => BRUSHES.some(([brush]) => level.equals(brush));
  return (
    [STARTING_LEVEL, 4].map(scaledTo).find((levels) => levels.every(isBrush)) ??
    scaledTo(HIGHEST_LEVEL)
  );
}

/** Neighbouring units of one level, joined. */
export function runsOf(scale: Scale, levels: Exact[]): { from: Exact; to: Exact; level: Exact }[] {
  const starts = levels.flatMap((level, unit) => (levels[unit - 1]?.equals(level) ? [] : unit));
  return starts.map((start, at) => ({
    from: item(scale.bounds, start),
    to: item(scale.bounds, starts[at + 1] ?? levels.length),
    level: item(levels, start),
  }));
}

export function valuationOf(scale: Scale, levels: Exact[]): ValuationText {
  return runsOf(scale, levels).map(({ from, to, level }) => ({
    to: writeNumber(to),
    worth: writeNumber(to.sub(from).mul(level)),
  }));
}
