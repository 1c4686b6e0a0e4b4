import { readNumber, writeNumber } from '../cake/number.ts';
import { readPiece, union, without, type Interval } from '../cake/piece.ts';
import { indices, item } from '../lists.ts';
import { clipped, counted, listed, plainText } from '../words.ts';
import { faultsOf, type SeatAnswer } from './certificate.ts';
import type { RecordedQuery, SessionRecord } from './schema.ts';

export interface Verdict {
  /** `unchecked`: nothing is wrong with it, but it has no result or nobody's answers. */
  standing: 'certified' | 'unchecked' | 'refused';
  summary: string;
  faults: string[];
}

export function readAnswer({ seat, from, to, value }: RecordedQuery): SeatAnswer {
  return { seat, from: readNumber(from), to: readNumber(to), value: readNumber(value) };
}

/** The seats whose answers this copy holds. */
export function openSeats({ seats, withheld }: SessionRecord): number[] {
  return indices(seats.length).filter((seat) => !withheld?.seats.includes(seat));
}

export function verify(record: SessionRecord): Verdict {
  const names = record.seats.map(({ name }, seat) => `${plainText(name)} (seat ${seat})`);
  const unchecked = (summary: string): Verdict => ({ standing: 'unchecked', summary, faults: [] });
  if (!record.allocation)
    return unchecked('Not certified: the session has not finished, so it has no allocation.');

  const seats = openSeats(record);
  const faults = [
    ...missingAnswers(record, names),
    ...faultsOf({
      names,
      seats,
      queries: record.queries.map(readAnswer),
      allocation: record.allocation.map((share) =>
        share.map(([from, to]): Interval => [readNumber(from), readNumber(to)]),
      ),
    }),
    ...departuresFromSteps(record, names),
  ];
  if (faults.length > 0)
    return { standing: 'refused', summary: 'Not certified.', faults: faults.slice(0, 20) };
  if (seats.length === 0) {
    return unchecked(
      "Not certified here: the shares cover the whole exactly once, but this copy holds nobody's answers, so no seat was checked for envy.",
    );
  }

  const checked = listed(seats.map((seat) => item(names, seat)));
  const summary =
    seats.length === names.length
      ? 'Certified: the shares cover the whole exactly once, and nobody prefers another share under any valuation that fits their answers.'
      : `Certified for ${checked} only: the shares cover the whole exactly once, and they prefer no other share. This copy leaves out the others' private answers, so those seats were not checked.`;
  return { standing: 'certified', summary, faults: [] };
}

/** An answer that the certificate happens not to need can only be missed by counting. */
function missingAnswers(record: SessionRecord, names: string[]): string[] {
  return openSeats(record).flatMap((seat) => {
    const given = record.answerCounts?.[seat];
    const held = record.queries.filter((query) => query.seat === seat).length;
    if (given === undefined || held >= given) return [];
    const hole = record.withheld ? -1 : record.queries.findIndex(({ n }, index) => n !== index + 1);
    const place = record.withheld
      ? ''
      : ` Query ${(hole < 0 ? record.queries.length : hole) + 1} is the first one missing.`;
    return `Answers are missing: ${item(names, seat)} gave ${counted(given, 'answer')}, and the record holds ${held}.${place}`;
  });
}

/** A boundary moved within everybody's margin is still envy-free, but is not what was played. */
function departuresFromSteps({ steps, allocation }: SessionRecord, names: string[]): string[] {
  const played = steps?.at(-1)?.shares ?? [];
  return played.slice(0, names.length).flatMap((share, seat) => {
    const [before, after] = [readPiece(share), readPiece(allocation?.[seat] ?? [])];
    const [difference] = union(without(before, after), without(after, before));
    if (!difference) return [];
    const place = difference.map((edge) => clipped(writeNumber(edge), 60)).join(', ');
    return `The share of ${item(names, seat)} differs from the record's own last step on [${place}].`;
  });
}
