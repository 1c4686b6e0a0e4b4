import Papa from 'papaparse';
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import { indices, item } from '../lists.ts';
import { Refusal } from '../refusal.ts';
import { plainText } from '../words.ts';
import { unfenced } from './fence.ts';
import { isNumeric } from './numbers.ts';
import { decodeText } from '../text.ts';

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

export interface Grid {
  rows: Row[];
  delimiter: string;
}

export function refuseTable(message: string): never {
  throw new Refusal('bad_table', message);
}

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.tableBytes)
    refuseTable(
      t('A table may be at most {megabytes} MB; this one is larger.', {
        megabytes: LIMITS.tableBytes / 1e6,
      }),
    );
}

const DELIMITERS = ['\t', ';', ',', '|'];

/**
 * The rows and columns of a pasted or saved table that have anything in them. With `lone`, a
 * number such as 2,5 on each line is one column and not two.
 */
export function readGrid(input: string | Uint8Array, { lone = false } = {}): Grid {
  checkSize(input.length);
  const text = unfenced(
    (typeof input === 'string' ? input : decodeText(input))
      .replace(/^\uFEFF+/, '')
      .replace(/\r\n?/g, '\n'),
  )
    // Excel's hint about the delimiter. The line stays, so that rows keep their numbers.
    .replace(/^(\n*)"?sep=."?(?=\n)/i, '$1');
  const isColumn =
    lone &&
    text
      .trimStart()
      .split('\n')
      .slice(1)
      .every((row) => !row.trim() || isNumeric(row));
  const delimiter = isColumn ? '\t' : delimiterOf(text);
  const rows = split(text, delimiter, true);
  if (rows.length === 0) refuseTable(t('The table is empty.'));

  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (width > LIMITS.tableColumns) {
    refuseTable(
      t('A table may have at most {most} columns; this one has {count}.', {
        most: LIMITS.tableColumns,
        count: width,
      }),
    );
  }
  const used = indices(width).filter((column) => rows.some(({ cells }) => cells[column]));
  return {
    delimiter,
    rows: rows.map(({ number, cells }) => ({ number, cells: used.map((at) => cells[at] ?? '') })),
  };
}

function split(text: string, delimiter: string, isFinal = false): Row[] {
  // Papa Parse takes a quote for text unless it is the first character of its cell.
  const tight = text.replace(new RegExp(`(^|[${delimiter}]) +"`, 'gm'), '$1"');
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n' });
  const broken = errors.find(({ type }) => type === 'Quotes');
  if (isFinal && broken) {
    refuseTable(
      t('Row {row} has a quotation mark that is not closed properly.', {
        row: (broken.row ?? 0) + 1,
      }),
    );
  }
  return data
    .map((cells, index) => {
      const clean = cells.map(tidy);
      return { number: index + 1, cells: clean.slice(0, clean.findLastIndex(Boolean) + 1) };
    })
    .filter(({ cells }) => cells.length > 0);
}

function tidy(cell: string): string {
  return plainText(cell.replace(/[\u200b\ufeff]/g, ''))
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}

/**
 * Tabs and semicolons go before commas, which may be decimal commas. A delimiter counts if it
 * splits most rows, so that one inside a title or a name does not.
 */
function delimiterOf(text: string): string {
  const sample = text.slice(0, 20_000);
  const scores = DELIMITERS.map((delimiter) => {
    const rows = split(sample, delimiter);
    return rows.filter(({ cells }) => cells.length > 1 && cells.some(isNumeric)).length;
  });
  const best = Math.max(...scores);
  if (best === 0) return DELIMITERS.find((delimiter) => sample.includes(delimiter)) ?? ',';
  return item(
    DELIMITERS,
    scores.findIndex((score) => score * 2 > best),
  );
}
