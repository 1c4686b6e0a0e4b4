import { ONE, decimal, isZero, writeNumber, type Exact } from '../cake/number.ts';
import type { ValuationText } from '../cake/valuation.ts';
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import { item } from '../lists.ts';
import { unitCount, unitName, type Scale } from '../resource/scale.ts';
import { endsOf } from '../resource/segments.ts';
import type { ResourceOf } from '../resource/kinds.ts';
import { clipped } from '../words.ts';
import { readGrid, refuseTable } from './grid.ts';
import { WIDTH_HEADER } from './headings.ts';
import { isNumeric } from './numbers.ts';
import type { Orientation } from './orientation.ts';
import { readTable, type Column } from './table.ts';

type Input = string | Uint8Array;
type Segments = ResourceOf<'segments'>['segments'];

export interface ValuationTable {
  segments: Segments;
  people: { name: string; valuation: ValuationText }[];
}

/** A row for each segment, a column for each person, and perhaps one for the widths; or the reverse. */
export function readValuations(input: Input, peopleIn: Orientation = 'columns'): ValuationTable {
  const { labels, columns } = readTable(input, { turned: peopleIn === 'rows' });
  const widthColumn = columns.find(({ name }) => WIDTH_HEADER.test(name));
  const widths = widthColumn?.numbers ?? labels.map(() => ONE);
  const ends = endsOf(widths);
  return {
    segments: segmentsOf(labels, widths),
    people: columns
      .filter((column) => column !== widthColumn)
      .map((column) => ({
        name: shortName(column.name),
        valuation: valuationOf(column, ends, peopleIn),
      })),
  };
}

/** Names, one to a row, each with or without a width. */
export function readSegments(input: Input): Segments {
  const grid = readGrid(input).rows;
  if (grid.every(({ cells }) => cells.length === 1 && !isNumeric(item(cells, 0)))) {
    return grid.map(({ cells }) => ({ name: shortName(item(cells, 0)), width: '1' }));
  }
  const { labels, columns } = readTable(input, { headless: true });
  const named = columns.find(({ name }) => WIDTH_HEADER.test(name));
  const widths = (named ?? (columns.length === 1 ? columns[0] : undefined))?.numbers;
  const empty = widths?.findIndex(isZero) ?? -1;
  if (empty >= 0)
    refuseTable(
      t('"{name}" has a width of 0. Give one above 0, or remove the row.', {
        name: item(labels, empty),
      }),
    );
  return segmentsOf(labels, widths ?? labels.map(() => ONE));
}

/** One column of worths: a row for each section of the resource, or for each equal run of units. */
export function readSketch(input: Input, scale: Scale): ValuationText {
  const { columns } = readTable(input, { headless: true });
  const worths = columns.filter(({ name }) => !WIDTH_HEADER.test(name));
  if (worths.length !== 1) {
    refuseTable(
      t('This has {count} columns of worths. Paste only your own.', { count: worths.length }),
    );
  }
  const column = item(worths, 0);
  const rows = column.numbers.length;
  const units = unitCount(scale);
  if (rows === scale.sections.length) {
    return valuationOf(
      column,
      scale.sections.map(({ to }) => to),
    );
  }
  if (units % rows !== 0) {
    refuseTable(
      t(
        'This has {rows, plural, one {# row} other {# rows}}. Give {units}, one for each {unit}, or {sections}, one for each of: {labels}.',
        {
          rows,
          units,
          unit: unitName(scale),
          sections: scale.sections.length,
          labels: clipped(scale.sections.map(({ label }) => label).join(', '), 120),
        },
      ),
    );
  }
  return valuationOf(
    column,
    scale.bounds.filter((_, at) => at > 0 && at % (units / rows) === 0),
  );
}

function valuationOf(
  { name, numbers }: Column,
  ends: Exact[],
  peopleIn: Orientation = 'columns',
): ValuationText {
  if (numbers.every(isZero)) {
    if (!name) refuseTable(t('The column has 0 in every row. Each person must value something.'));
    refuseTable(
      peopleIn === 'rows'
        ? t('Row "{name}" has 0 in every column. Each person must value something.', {
            name: clipped(name),
          })
        : t('Column "{name}" has 0 in every row. Each person must value something.', {
            name: clipped(name),
          }),
    );
  }
  return numbers.map((worth, row) => ({
    to: writeNumber(item(ends, row)),
    worth: writeNumber(worth),
  }));
}

function segmentsOf(labels: string[], widths: Exact[]): Segments {
  return labels.map((name, row) => {
    const width = item(widths, row);
    // Thirds and the like have no decimal form.
    const isDecimal = width.mul(10n ** 9n).d === 1n;
    return { name: shortName(name), width: isDecimal ? decimal(width, 9) : writeNumber(width) };
  });
}

function shortName(name: string): string {
  return clipped(name, LIMITS.nameLength - 1);
}
