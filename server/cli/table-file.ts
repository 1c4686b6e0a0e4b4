import { LIMITS } from '#shared/limits.ts';
import { item } from '#shared/lists.ts';
import { MOST_PLAYERS } from '#shared/protocols/catalogue.ts';
import type { Bearing, Orientation } from '#shared/spreadsheet/orientation.ts';
import { readValuations, type ValuationTable } from '#shared/spreadsheet/readers.ts';
import { readBearing } from '#shared/spreadsheet/table.ts';
import { isWorkbook } from '#shared/text.ts';
import { listed } from '#shared/language/lists.ts';
import { clipped, nameKey } from '#shared/words.ts';
import { readUpTo } from './files.ts';

export interface TableOptions {
  people?: Orientation;
  sheet?: string;
}

/** Scripts rely on an unmarked table of so many columns being divided without a flag. */
const MOST_COLUMNS_PRESUMED = 4;

/** The valuations in a file, with a note if it had to be presumed which way round they are. */
export async function readTableFile(
  path: string,
  { people, sheet }: TableOptions,
): Promise<ValuationTable & { note?: string }> {
  const bytes = await readUpTo(path, LIMITS.tableBytes);
  if (sheet !== undefined && !isWorkbook(bytes))
    throw new Error('--sheet is for an .xlsx workbook, and this is not one.');
  const input = isWorkbook(bytes) ? await sheetText(bytes, sheet) : bytes;
  const { peopleIn, note } = people ? { peopleIn: people } : settled(readBearing(input));
  return { ...readValuations(input, peopleIn), note };
}

function settled({ peopleIn, names }: Bearing): { peopleIn: Orientation; note?: string } {
  if (peopleIn === 'rows' || peopleIn === 'columns') return { peopleIn };
  const [columns, rows] = [names.columns, names.rows].map((each) => clipped(each.join(', '), 100));
  if (names.rows.length < 2 || names.rows.length > MOST_PLAYERS) return { peopleIn: 'columns' };
  if (peopleIn === 'unmarked' && names.columns.length <= MOST_COLUMNS_PRESUMED) {
    const note = `The people are taken to be ${columns}. If they are ${rows}, add --people rows.`;
    return { peopleIn: 'columns', note };
  }
  throw new Error(
    `Which way round is the table? Add --people columns if the people are ${columns}, or --people rows if they are ${rows}.`,
  );
}

async function sheetText(bytes: Uint8Array, wanted: string | undefined): Promise<string> {
  const sheets = (await import('#shared/spreadsheet/workbook.ts')).sheetsOf(bytes);
  const fitting = sheets.filter(({ name }) => !wanted || nameKey(name) === nameKey(wanted));
  if (fitting.length === 1) return item(fitting, 0).text();
  const names = clipped(listed(sheets.map(({ name }) => `"${name}"`)), 200);
  throw new Error(`The workbook has a table in ${names}. Name one with --sheet.`);
}
