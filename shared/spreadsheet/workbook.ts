// Turns the sheets of an .xlsx file into the text that pasting their cells would give.
// It is large, so import it only once `isWorkbook` holds.
import { SSF, read, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import { MS_IN_DAY, MS_IN_MINUTE } from '../resource/clock.ts';
import { Refusal } from '../refusal.ts';
import { clipped } from '../words.ts';
import { checkSize, refuseTable } from './grid.ts';
import { isAmbiguous, isNumeric } from './numbers.ts';

export interface Sheet {
  name: string;
  text: () => string;
}

/** The visible sheets that hold numbers, or failing that those that hold anything. */
export function sheetsOf(bytes: Uint8Array): Sheet[] {
  checkSize(bytes.length);
  const { SheetNames, Sheets, Workbook } = opened(bytes);
  const epoch = Workbook?.WBProps?.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const filled = SheetNames.filter((_, at) => !Workbook?.Sheets?.[at]?.Hidden)
    .map((name) => ({ name, cells: cellsOf(Sheets[name] ?? {}) }))
    .filter(({ cells }) => cells.length > 0);
  if (filled.length === 0) refuseTable(t('The workbook has no visible sheet with anything in it.'));
  const numbered = filled.filter(({ cells }) =>
    cells.some(([, { f, v }]) => f !== undefined || isNumeric(String(v))),
  );
  return (numbered.length > 0 ? numbered : filled).map(({ name, cells }) => ({
    name,
    text: () => textOf(cells, epoch),
  }));
}

function opened(bytes: Uint8Array): WorkBook {
  try {
    return read(repacked(bytes), { cellNF: true, cellHTML: false, sheetStubs: true });
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(
      'bad_file',
      t('This is a damaged workbook, or an archive of another kind. Save it as .xlsx or as CSV.'),
      { cause: error },
    );
  }
}

/** The library unpacks without a bound, so it is given what has been unpacked within one. */
function repacked(bytes: Uint8Array): Uint8Array {
  let [packed, unpacked] = [0, 0];
  const files = unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (!/\.(xml|rels)$/i.test(name)) return false;
      if ((packed += size) > bytes.length) throw new Error('Its files overlap');
      if ((unpacked += originalSize) > LIMITS.workbookBytes) {
        refuseTable(
          t('A workbook may unpack to at most {megabytes} MB. Copy the table into a new one.', {
            megabytes: LIMITS.workbookBytes / 1e6,
          }),
        );
      }
      return true;
    },
  });
  if (!files['xl/workbook.xml']) throw new Error('It holds no workbook');
  for (const [name, content] of Object.entries(files)) {
    // The library would make a cell for each of the billions that one link can cover.
    const xml = strFromU8(content, true).replace(/<(\w+:)?hyperlink\b/g, '<ignored');
    files[name] = strToU8(xml, true);
  }
  return zipSync(files, { level: 0 });
}

type Cell = [address: string, cell: CellObject];

function cellsOf(sheet: WorkSheet): Cell[] {
  return Object.entries(sheet as Record<string, CellObject>).filter(
    ([address, cell]) =>
      !address.startsWith('!') && (cell.f !== undefined || (cell.t !== 'z' && cell.v !== '')),
  );
}

function textOf(cells: Cell[], epoch: number): string {
  const rows: (string[] | undefined)[] = [];
  let size = 0;
  for (const [address, cell] of cells) {
    const { r: row, c: column } = utils.decode_cell(address);
    if (column >= LIMITS.tableColumns)
      refuseTable(
        t('Cell {address} lies beyond the {most} columns of a table.', {
          address,
          most: LIMITS.tableColumns,
        }),
      );
    // Beside real numbers, which are written with a point, it would pass for thousands.
    if (typeof cell.v === 'string' && isAmbiguous(cell.v))
      refuseTable(
        t('Cell {address}: "{cell}" is text. Enter it as a number.', {
          address,
          cell: clipped(cell.v),
        }),
      );
    const text = shown(cell, epoch);
    checkSize((size += text.length + 1) + row);
    (rows[row] ??= [])[column] = text;
  }
  return Papa.unparse(
    Array.from(rows, (row) => row ?? []),
    { delimiter: '\t', newline: '\n', quotes: (cell: unknown) => /[,;|]/.test(String(cell)) },
  );
}

function shown(
  { t: type, v: value, w: formatted, f: formula, z }: CellObject,
  epoch: number,
): string {
  // A program may save a formula without its result.
  if (type === 'z' || value === undefined) return formula ? `=${formula}` : '';
  if (type !== 'n' || typeof value !== 'number') return formatted ?? String(value);
  const format = String(z ?? '');
  if ((SSF as { is_date: (format: string) => boolean }).is_date(format)) {
    // A date in figures alone could pass for a fraction or a decimal.
    return /mmm|ddd/i.test(format) && formatted ? formatted : dateText(value, epoch);
  }
  if (/^00+$/.test(format) && Number.isInteger(value)) return formatted ?? String(value);
  const isPercent = format.replace(/"[^"]*"|\\./g, '').includes('%');
  return isPercent ? `${numberText(value * 100)}%` : numberText(value);
}

/** Spreadsheets show 15 digits; what lies beyond is the noise of binary arithmetic. */
function numberText(value: number): string {
  const text = String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(15)));
  return isAmbiguous(text) ? `${text}0` : text;
}

function dateText(days: number, epoch: number): string {
  const date = new Date(epoch + Math.round((days * MS_IN_DAY) / MS_IN_MINUTE) * MS_IN_MINUTE);
  if (Number.isNaN(date.getTime())) return '#DATE';
  const [day = '', time = ''] = date.toISOString().slice(0, -8).split('T');
  if (days < 1) return time;
  return time === '00:00' ? day : `${day} ${time}`;
}
