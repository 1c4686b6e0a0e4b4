/** Indexing for places where a missing item means a bug, so that it fails where it happens. */
export function item<T>(list: readonly T[], index: number): T {
  const found = list[index < 0 ? list.length + index : index];
  if (found === undefined) throw new RangeError(`No item ${index} in a list of ${list.length}`);
  return found;
}

export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function neighbours<T>(list: readonly T[]): [T, T][] {
  return list.slice(1).map((next, index) => [item(list, index), next]);
}

/** Every ordered choice of `size` items, in the order of the list. */
export function arrangements<T>(list: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  return list.flatMap((first, index) =>
    arrangements(list.toSpliced(index, 1), size - 1).map((rest) => [first, ...rest]),
  );
}

/** The first index from 0 to `count` at which a condition that stays true once true holds. */
export function firstIndexWhere(count: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function total(figures: readonly number[]): number {
  return figures.reduce((sum, figure) => sum + figure, 0);
}

export function mean(figures: readonly number[]): number {
  return total(figures) / figures.length;
}

/** The nearest-rank percentile, with `share` from 0 to 1. */
export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return item(sorted, Math.max(0, Math.ceil(share * sorted.length) - 1));
}

export function inBatches<T>(list: readonly T[], size: number): T[][] {
  return indices(Math.ceil(list.length / size)).map((batch) =>
    list.slice(batch * size, (batch + 1) * size),
  );
}
