// Which way round a table of valuations is: a column for each person, or a row.
import { t } from '../language/message.ts';
import { indices, item } from '../lists.ts';
import { isCalendarWord } from '../resource/typed-dates.ts';
import type { Row } from './grid.ts';
import {
  ADDRESS_HEADER,
  COUNTER_HEADER,
  NAME_HEADER,
  OWN_NAME_HEADER,
  PART,
  PERSON,
  REMARKS_HEADER,
  STAMP_HEADER,
  TOTAL_LABEL,
  WIDTH_HEADER,
} from './headings.ts';
import { columnsOf, type Columns } from './layout.ts';
import { isNumeric } from './numbers.ts';

export const ORIENTATIONS = ['columns', 'rows'] as const;
export type Orientation = (typeof ORIENTATIONS)[number];

export interface Bearing {
  /** Where the people are: `unmarked` if nothing shows it, `doubtful` if a little speaks for rows. */
  peopleIn: Orientation | 'unmarked' | 'doubtful';
  /** Who the people would be, either way. */
  names: Record<Orientation, string[]>;
}

const DATE_OR_TIME = /\d{4}-\d\d|\d[./]\d\d?[./]\d|\d\.\d\d?\.|\d:\d\d|\d ?[ap]m\b/i;
const ALSO_A_NAME =
  /^(jan|mar|april|abril|avril|may|mai|june?|juli|julio|august|domingo|sam|sun|mon|dom|don|fre)$/i;

/** Forms head each column of a grid with the whole question: "How much is it worth? [June]". */
export function partName(header: string): string {
  return /.\[([^[\]]+)\]$/.exec(header)?.[1] ?? header;
}

export function unnamed(row: number): string {
  return t('Person {number}', { number: row + 1 });
}

/** With a row for each person: which column names them, and which hold their worths. */
export function responseColumns(header: string[], body: Row[]): Columns {
  const cellsOf = (column: number): string[] => body.map(({ cells }) => item(cells, column));
  const isCalled = (column: number, ...names: RegExp[]): boolean =>
    names.some((name) => name.test(item(header, column)));
  const all = indices(header.length);
  const texts = all.filter((column) => !cellsOf(column).some(isNumeric));
  const candidates = [
    ...texts.filter((column) => isCalled(column, NAME_HEADER, PERSON)),
    ...texts.filter((column) => isCalled(column, ADDRESS_HEADER)),
  ];
  const isFilled = (column: number): boolean => cellsOf(column).some(Boolean);
  const tellsApart = (column: number): boolean => new Set(cellsOf(column)).size === body.length;
  const labelColumn =
    candidates.find((column) => isFilled(column) && tellsApart(column)) ??
    candidates.find(isFilled) ??
    texts.find((column) => !isCalled(column, STAMP_HEADER, REMARKS_HEADER)) ??
    (isCalled(0, PERSON) ? 0 : columnsOf(header, body).labelColumn);
  const isAside = (column: number): boolean =>
    candidates.includes(column) ||
    isCalled(column, STAMP_HEADER, COUNTER_HEADER, TOTAL_LABEL) ||
    (texts.includes(column) && isCalled(column, REMARKS_HEADER));
  return {
    labelColumn,
    wanted: all.filter((column) => column !== labelColumn && !isAside(column)),
  };
}

export function bearingOf(header: string[], body: Row[]): Bearing {
  const usual = columnsOf(header, body);
  const turned = responseColumns(header, body);
  const titles = ({ wanted }: Columns): string[] => wanted.map((at) => item(header, at));
  const labels = ({ labelColumn }: Columns): string[] =>
    body.map(({ cells }, at) => cells[labelColumn] ?? unnamed(at));
  const corner = header[turned.labelColumn] ?? '';
  const isForm =
    header.some((title, at) => at !== turned.labelColumn && STAMP_HEADER.test(title)) ||
    OWN_NAME_HEADER.test(corner);
  const hasWidths = (names: string[]): boolean => names.some((name) => WIDTH_HEADER.test(name));

  // The corner cell counts for less than the labels, since it may describe either side.
  const forRows =
    likenessToParts(titles(turned).map(partName)) -
    (turned.labelColumn < 0 ? 0 : likenessToParts(labels(turned))) +
    (PERSON.test(corner) ? 1.5 : 0) -
    (PART.test(corner) ? 1.5 : 0) +
    (isForm && !PART.test(corner) ? 3 : 0) +
    (hasWidths(labels(turned)) ? 2 : 0) -
    (hasWidths(header) ? 4 : 0);
  const wanted = usual.wanted.filter((at) => body.some(({ cells }) => isNumeric(item(cells, at))));
  const names = {
    columns: namesAmong(titles({ ...usual, wanted })),
    rows: namesAmong(labels(turned)),
  };
  if (forRows < 0) return { peopleIn: 'columns', names };
  if (forRows === 0) return { peopleIn: 'unmarked', names };
  return { peopleIn: forRows >= 2 && turned.labelColumn >= 0 ? 'rows' : 'doubtful', names };
}

function namesAmong(labels: string[]): string[] {
  return labels.filter((name) => name && !WIDTH_HEADER.test(name) && !TOTAL_LABEL.test(name));
}

/** 2 for times and numbered parts, 1 for months that may be people, and -2 for numbered people. */
function likenessToParts(labels: string[]): number {
  const names = namesAmong(labels);
  const areMost = (some: string[]): boolean => some.length * 2 > names.length;
  if (areMost(names.filter((name) => PERSON.test(name)))) return -2;
  const parts = names.filter(
    (name) =>
      PART.test(name) ||
      DATE_OR_TIME.test(name) ||
      (name.match(/\p{L}+/gu) ?? []).some(isCalendarWord),
  );
  const mayBePerson = (name: string): boolean =>
    !/\d/.test(name) &&
    name.split(/\P{L}+/u).every((word) => ALSO_A_NAME.test(word) || !isCalendarWord(word)) &&
    !PART.test(name);
  if (areMost(parts) && !parts.every(mayBePerson)) return 2;
  return parts.length > 0 && parts.length === names.length ? 1 : 0;
}
