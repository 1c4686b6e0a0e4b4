// The one reader of tables, for pasting, uploading and the command line.
import { ONE, ZERO, isZero, sum, type Exact } from '../cake/number.ts';
import { numberIn, type DecimalMark } from '../cake/written-number.ts';
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import { item } from '../lists.ts';
import { clipped, nameKey } from '../words.ts';
import { readGrid, refuseTable, type Row } from './grid.ts';
import { SUMMARY_LABEL, TOTAL_LABEL, WIDTH_HEADER } from './headings.ts';
import { columnsOf, partsOf } from './layout.ts';
import { isAmbiguous, isNumeric, markShownBy } from './numbers.ts';
import { bearingOf, partName, responseColumns, unnamed, type Bearing } from './orientation.ts';

export interface Column {
  name: string;
  numbers: Exact[];
}

export interface NumberTable {
  labels: string[];
  columns: Column[];
}

const PERCENT = /[%％]$/;

export function readBearing(input: string | Uint8Array): Bearing {
  const { header, body } = partsOf(readGrid(input).rows, false);
  return bearingOf(header, body);
}

/**
 * With `headless`, the table may come without a header, as a pasted column does. With
 * `turned`, it has a row for each person, and each row is returned as a column.
 */
export function readTable(
  input: string | Uint8Array,
  { headless = false, turned = false } = {},
): NumberTable {
  const grid = readGrid(input, { lone: headless });
  const { header, body } = partsOf(grid.rows, headless);
  const { labelColumn, wanted } = (turned ? responseColumns : columnsOf)(header, body);
  const labelOf = ({ cells }: Row): string => cells[labelColumn] ?? '';
  const last = item(body, -1);
  const rows = body.length > 1 && TOTAL_LABEL.test(labelOf(last)) ? body.slice(0, -1) : body;
  if (rows.length > LIMITS.tableRows) {
    refuseTable(
      t('A table may have at most {most} rows; this one has {count}.', {
        most: LIMITS.tableRows,
        count: rows.length,
      }),
    );
  }
  const stray = rows.find((row) => TOTAL_LABEL.test(labelOf(row)));
  if (stray) {
    refuseTable(
      t('Row {row} is labelled "{label}", but is not the last of the table. Remove it.', {
        row: stray.number,
        label: labelOf(stray),
      }),
    );
  }

  const place = (row: Row, column: number): string => {
    const name = item(header, column);
    const label = labelOf(row) && ` (${clipped(labelOf(row))})`;
    return name
      ? t('Row {row}, column "{name}"', { row: `${row.number}${label}`, name: clipped(name) })
      : t('Row {row}, column {column}', { row: `${row.number}${label}`, column: column + 1 });
  };
  const mark = decimalMarkOf(rows, wanted, grid.delimiter, place);
  if (turned) {
    if (wanted.length === 0) refuseTable(t('The table has names, but no column of worths.'));
    if (labelColumn >= 0) checkPeople(rows, labelOf);
    return {
      labels: wanted.map((column) => partName(item(header, column))),
      columns: rows.map((row, at) =>
        columnOf(
          labelOf(row) || unnamed(at),
          wanted.map((column) => [row, column]),
          mark,
          place,
        ),
      ),
    };
  }
  const columns = wanted.map((column) =>
    columnOf(
      item(header, column),
      rows.map((row) => [row, column]),
      mark,
      place,
    ),
  );

  const labels = rows.map(
    (row, index) => labelOf(row) || t('Part {number}', { number: index + 1 }),
  );
  const isBareTotal =
    rows === body &&
    rows.slice(0, -1).every(labelOf) &&
    rows.length > 2 &&
    !labelOf(last) &&
    columns.every(({ numbers }) => sum(numbers.slice(0, -1)).equals(item(numbers, -1)));
  const kept = isBareTotal ? -1 : undefined;
  return {
    labels: labels.slice(0, kept),
    columns: columns
      .filter(({ name }) => !TOTAL_LABEL.test(name))
      .map(({ name, numbers }) => ({ name, numbers: numbers.slice(0, kept) })),
  };
}

type Cell = [row: Row, column: number];
type Place = (row: Row, column: number) => string;

function decimalMarkOf(
  rows: Row[],
  columns: number[],
  delimiter: string,
  place: Place,
): DecimalMark {
  const cells = rows.flatMap((row) =>
    columns.map((at) => ({ text: item(row.cells, at), row, at })),
  );
  const shown = cells.find(({ text }) => markShownBy(text));
  if (shown) return markShownBy(shown.text) ?? '.';
  // Where commas separate the columns, a point is a decimal point. Elsewhere 1.234 may be thousands.
  const unclear = cells.find(
    ({ text }) => isAmbiguous(text) && (delimiter !== ',' || text.includes(',')),
  );
  if (unclear) {
    refuseTable(
      t(
        '{place}: "{cell}" could have a decimal {mark, select, comma {comma} other {point}} or a thousands separator. For a decimal add a 0 at the end; for thousands leave the separator out.',
        {
          place: place(unclear.row, unclear.at),
          cell: unclear.text,
          mark: unclear.text.includes(',') ? 'comma' : 'point',
        },
      ),
    );
  }
  return '.';
}

/** One person's worths, or the widths. */
function columnOf(name: string, cells: Cell[], mark: DecimalMark, place: Place): Column {
  const percent = cells.find(([row, column]) => PERCENT.test(item(row.cells, column)));
  const numbers = cells.map(([row, column]) => {
    const cell = item(row.cells, column);
    const hasPercent = PERCENT.test(cell);
    const refuse = (fault: string): never =>
      refuseTable(t('{place}: {fault}', { place: place(row, column), fault }));
    if (!cell)
      refuseTable(
        t('{place} is empty. Write 0 if it is worth nothing.', { place: place(row, column) }),
      );
    const number = numberIn(cell, mark) ?? refuse(whyNoNumber(cell, mark));
    if (number.lt(ZERO))
      refuse(t('"{cell}" is negative, and nothing can be worth less than 0.', { cell }));
    if (percent && !hasPercent && !isZero(number)) {
      refuse(
        t(
          '"{cell}" has no percent sign, though others in its {line, select, row {row} other {column}} do. Write them all alike.',
          { cell, line: percent[0] === row ? 'row' : 'column' },
        ),
      );
    }
    if (isZero(number) && WIDTH_HEADER.test(name))
      refuse(t('"{cell}" is no length. Give one above 0, or remove that part.', { cell }));
    return number.div(hasPercent ? 100 : ONE);
  });
  return { name, numbers };
}

function whyNoNumber(cell: string, mark: DecimalMark): string {
  if (isNumeric(cell))
    return t('"{cell}" does not use "{mark}" as its decimal mark, as other cells do.', {
      cell,
      mark,
    });
  const most = LIMITS.tableNumberLength;
  return cell.length > most
    ? t('"{cell}" is not a number of at most {most} characters.', { cell: clipped(cell), most })
    : t('"{cell}" is not a number.', { cell });
}

function checkPeople(rows: Row[], nameOf: (row: Row) => string): void {
  const seen = new Map<string, Row>();
  for (const row of rows) {
    const name = nameOf(row);
    const earlier = seen.get(nameKey(name));
    if (!name)
      refuseTable(t('Row {row} has no name. Give it one, or remove the row.', { row: row.number }));
    if (SUMMARY_LABEL.test(name))
      refuseTable(
        t('Row {row}: "{name}" is no person. Remove the row.', { row: row.number, name }),
      );
    if (earlier) {
      refuseTable(
        t('Rows {earlier} and {row} are both from "{name}". Keep one, or tell the names apart.', {
          earlier: earlier.number,
          row: row.number,
          name: clipped(name),
        }),
      );
    }
    seen.set(nameKey(name), row);
  }
}
