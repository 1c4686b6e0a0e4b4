import { numberIn, type DecimalMark } from '../cake/written-number.ts';

export function isNumeric(cell: string): boolean {
  return (numberIn(cell, '.') ?? numberIn(cell, ',')) !== undefined;
}

/** The mark that a cell must be using, if it can be read in only one way. */
export function markShownBy(cell: string): DecimalMark | undefined {
  const [asPoint, asComma] = [numberIn(cell, '.'), numberIn(cell, ',')];
  if (Boolean(asPoint) === Boolean(asComma)) return undefined;
  return asPoint ? '.' : ',';
}

/** Whether the two marks give different numbers, as with 1,234. */
export function isAmbiguous(cell: string): boolean {
  const asPoint = numberIn(cell, '.');
  return asPoint !== undefined && numberIn(cell, ',')?.equals(asPoint) === false;
}
