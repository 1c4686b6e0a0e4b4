import Papa from 'papaparse';
import { decimal, leadingZeros, writeNumber, type Exact } from '#shared/cake/number.ts';

export type Cell = string | number | undefined;

export interface Column<Row> {
  name: string;
  meaning: string;
  of: (row: Row) => Cell;
}

/** Without it Excel reads UTF-8 as the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** A cell that would start a formula gets an apostrophe before it. */
export function csvLine(cells: Cell[]): string {
  return `${Papa.unparse([cells], { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}

export async function* csvOf<Row>(
  columns: Column<Row>[],
  rows: AsyncIterable<Row> | Iterable<Row>,
): AsyncGenerator<string> {
  let chunk = BYTE_ORDER_MARK + csvLine(columns.map(({ name }) => name));
  for await (const row of rows) {
    chunk += csvLine(columns.map(({ of }) => of(row)));
    if (chunk.length < 32_000) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** A decimal column and an exact one. A spreadsheet would read 3/8 as a date, so it is "3 over 8". */
export function exactColumns<Row>(
  name: string,
  meaning: string,
  of: (row: Row) => Exact | undefined,
): Column<Row>[] {
  const written = (write: (number: Exact) => string) => (row: Row) => {
    const number = of(row);
    return number && write(number);
  };
  return [
    { name, meaning, of: written((number) => decimal(number, leadingZeros(number) + 9)) },
    {
      name: `${name}_exact`,
      meaning: `${name} as an exact fraction, such as "3 over 8"`,
      of: written((number) => writeNumber(number).replace('/', ' over ')),
    },
  ];
}
