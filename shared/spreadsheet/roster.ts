// Class lists as learning platforms and registries export them.
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import { item } from '../lists.ts';
import { clipped, labelKey, nameKey } from '../words.ts';
import { readGrid, refuseTable, type Row } from './grid.ts';
import { POINTS_POSSIBLE, TEST_STUDENT, TOTAL_ROW, isHeading, meritOf } from './roster-headings.ts';

export interface Roster {
  /** A name for each column, which is empty where the table gives none. */
  header: string[];
  students: Row[];
  /** The column that most likely holds what a student knows as their number. */
  likeliest: number;
}

/** What stands where a value is missing: a dash, or a spreadsheet's error. */
const PLACEHOLDER = /^([^\p{L}\d]+|#?n\/[ad]|#nv|#[¡¿]?[a-z/0]+[!?])$/iu;
const MOST_TITLE_ROWS = 10;

const hasDigit = (cell: string): boolean => /\d/.test(cell);

export function readRoster(input: string | Uint8Array): Roster {
  const { rows } = readGrid(input);
  const headerAt = headerIndex(rows);
  const header = rows[headerAt]?.cells ?? item(rows, 0).cells.map(() => '');
  const below = rows.slice(headerAt + 1);
  // Canvas also has a row of posting policies, which names nobody, above the points possible.
  const first = below.findIndex(({ cells }) => POINTS_POSSIBLE.test(item(cells, 0))) + 1;
  const students = below
    .slice(first > 2 ? 0 : first)
    .filter(
      ({ cells }) => !cells.some((cell) => POINTS_POSSIBLE.test(cell) || TEST_STUDENT.test(cell)),
    )
    .filter((row, at, all) => at < all.length - 1 || !isFootnote(row, all[at - 1]))
    .map(({ number, cells }) => ({
      number,
      cells: cells.map((cell) => cell.replace(PLACEHOLDER, '')),
    }));
  if (students.length === 0) refuseTable(t('The roster has a header, but nobody below it.'));

  const scores = header.map((name, column) => scoreOf(name, cellsOf(students, column)));
  return { header, students, likeliest: scores.indexOf(Math.max(...scores)) };
}

function headerIndex(rows: Row[]): number {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  // A list without a header may give each student's role, and that repeats as no heading does.
  const isRepeated = (at: number, column: number): boolean =>
    [at - 1, at + 1].some((next) => rows[next]?.cells[column] === rows[at]?.cells[column]);
  const named = top.findIndex(({ cells }, at) =>
    cells.some((cell, column) => isHeading(cell) && !isRepeated(at, column)),
  );
  if (named >= 0) return named;
  // In any other language, a header shows as the last row of words above a column of numbers.
  return top.findIndex(
    ({ cells }, at) =>
      at < rows.length - 1 &&
      !top.slice(0, at + 1).some((row) => row.cells.some((cell) => /^\w?\d{3,}$/.test(cell))) &&
      cells.some(
        (cell, column) =>
          cell && !hasDigit(cell) && cellsOf(rows.slice(at + 1), column).every(hasDigit),
      ),
  );
}

/** A total, or a lone remark that an empty row sets off. */
function isFootnote({ number, cells }: Row, above: Row | undefined): boolean {
  if (TOTAL_ROW.test(item(cells, 0))) return true;
  const isSetOff = above !== undefined && number > above.number + 1;
  return isSetOff && cells.filter(Boolean).length === 1 && cells.join('').includes(' ');
}

function cellsOf(rows: Row[], column: number): string[] {
  return rows.map(({ cells }) => item(cells, column));
}

/** Telling most students apart comes first, then the header, then looking like a number. */
function scoreOf(name: string, cells: string[]): number {
  const distinct = new Set(cells.filter(Boolean).map(nameKey)).size / cells.length;
  const isNumbers = cells.every((cell) => !cell || /^#?[a-z]{0,3}\d{3,}$/i.test(cell));
  return (distinct > 0.5 ? 100 : 0) + 10 * meritOf(name) + (isNumbers ? 5 : 0) + distinct;
}

/** The labels in one column, and the rows of the students who have none there. */
export function labelsIn(
  { students }: Roster,
  column: number,
): { labels: string[]; rowsWithout: number[] } {
  const rowsByLabel = new Map<string, Row>();
  const labels = students.flatMap((row) => {
    // Brightspace writes # before each number, and a spreadsheet may add .0 to it.
    const label = item(row.cells, column).replace(/^#|(?<=^\d+)\.0+$/g, '');
    if (!label) return [];
    if (label.length > LIMITS.nameLength)
      refuseTable(
        t('Row {row}: "{label}" has more than {most} characters.', {
          row: row.number,
          label: clipped(label),
          most: LIMITS.nameLength,
        }),
      );
    if (/^\d([.,]\d+)?E\+?\d+$/i.test(label) && /[.,+]/.test(label))
      refuseTable(
        t(
          'Row {row}: "{label}" is a number that a spreadsheet has shortened. Format the column as text.',
          { row: row.number, label },
        ),
      );
    const earlier = rowsByLabel.get(labelKey(label));
    if (earlier?.cells.join() === row.cells.join()) return [];
    if (earlier)
      refuseTable(
        t('Row {row}: "{label}" is in row {earlier} too. Choose a column that tells all apart.', {
          row: row.number,
          label: clipped(label),
          earlier: earlier.number,
        }),
      );
    rowsByLabel.set(labelKey(label), row);
    return label;
  });
  if (labels.length === 0) refuseTable(t('That column is empty. Choose another.'));
  if (labels.length > LIMITS.classMembers)
    refuseTable(
      t('A class holds {most} students, and this has {count}.', {
        most: LIMITS.classMembers,
        count: labels.length,
      }),
    );
  const rowsWithout = students.filter(({ cells }) => !cells[column]).map(({ number }) => number);
  return { labels, rowsWithout };
}
