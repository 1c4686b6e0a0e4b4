import { t } from '../language/message.ts';
import { indices, item } from '../lists.ts';
import { clipped } from '../words.ts';
import { refuseTable, type Row } from './grid.ts';
import { LABEL_HEADER, REMARKS_HEADER } from './headings.ts';
import { isNumeric } from './numbers.ts';

/** Which column labels the rows (-1 if none does), and which hold numbers. */
export interface Columns {
  labelColumn: number;
  wanted: number[];
}

export function columnsOf(header: string[], body: Row[]): Columns {
  const isText = (column: number): boolean =>
    !body.some(({ cells }) => isNumeric(item(cells, column)));
  const isCalled = (names: RegExp, column: number): boolean => names.test(item(header, column));
  const all = indices(header.length);
  const named = all.findIndex(
    (column) =>
      header[column] && (isCalled(LABEL_HEADER, column) || header.length === 2) && isText(column),
  );
  const isFirst = header.length > 1 && (isText(0) || (isCalled(LABEL_HEADER, 0) && named < 0));
  const labelColumn = isFirst ? 0 : named;
  const isRemarks = (column: number): boolean => isCalled(REMARKS_HEADER, column) && isText(column);
  return {
    labelColumn,
    wanted: all.filter((column) => column !== labelColumn && !isRemarks(column)),
  };
}

function filledCells({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** Sets aside the title lines above the header, and the notes below the last row of numbers. */
export function partsOf(grid: Row[], headless: boolean): { header: string[]; body: Row[] } {
  const width = item(grid, 0).cells.length;
  const hasNumbers = ({ cells }: Row): boolean => cells.slice(width > 1 ? 1 : 0).some(isNumeric);
  const widest = grid.reduce((most, row) => Math.max(most, filledCells(row)), 0);
  const isWide = (row: Row): boolean => filledCells(row) * 2 > widest;

  const firstNumbers = grid.findIndex((row) => isWide(row) && hasNumbers(row));
  const above = firstNumbers < 0 ? grid : grid.slice(0, firstNumbers);
  const fullest = above.reduce((most, row) => Math.max(most, filledCells(row)), 0);
  let headerAt = above.findIndex(
    (row) => isWide(row) && filledCells(row) >= Math.min(fullest, widest - 1),
  );
  if (width === 1 && firstNumbers >= 0) headerAt = firstNumbers - 1;
  // People may be called 1, 2, 3: the corner cell then shows that the row is a header.
  const corner = grid[firstNumbers]?.cells[0] ?? '';
  if (headerAt < 0 && corner && LABEL_HEADER.test(corner)) headerAt = firstNumbers;
  if (headerAt < 0 && !headless) {
    refuseTable(
      t('Row {row} should be a header that names each column, such as: segment,Ana,Bo', {
        row: (grid[firstNumbers] ?? item(grid, 0)).number,
      }),
    );
  }

  const below = grid.slice(headerAt + 1);
  const isNote = (row: Row, index: number): boolean =>
    width > 1 &&
    filledCells(row) === 1 &&
    !hasNumbers(row) &&
    (item(row.cells, 0).startsWith('#') ||
      (index > 0 && row.number > item(below, index - 1).number + 1));
  const notesAt = below.findIndex(
    (row, index) =>
      isNote(row, index) && below.slice(index).every((rest) => filledCells(rest) === 1),
  );
  const body = below.slice(0, notesAt < 0 ? undefined : notesAt);
  if (body.length === 0) refuseTable(t('The table has a header, but no rows of numbers below it.'));
  const header = headerAt < 0 ? indices(width).map(() => '') : item(grid, headerAt).cells;
  if (headerAt >= 0) checkHeader(item(grid, headerAt), body);
  return { header, body };
}

function checkHeader(header: Row, body: Row[]): void {
  header.cells.forEach((name, column) => {
    const row = body.find(({ cells }) => cells[column]);
    if (!name && column > 0 && row) {
      refuseTable(
        t(
          'Row {row}, column {column} has "{cell}", but the header in row {headerRow} gives that column no name. If numbers have decimal commas, separate the columns with semicolons.',
          {
            row: row.number,
            column: column + 1,
            cell: clipped(item(row.cells, column)),
            headerRow: header.number,
          },
        ),
      );
    }
    if (
      name &&
      header.cells.findIndex((other) => other.toLowerCase() === name.toLowerCase()) < column
    ) {
      refuseTable(
        t('Row {row}, column {column}: the name "{name}" is used twice.', {
          row: header.number,
          column: column + 1,
          name: clipped(name),
        }),
      );
    }
  });
}
