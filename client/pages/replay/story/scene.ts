import { Ledger, type Bounds } from '#shared/cake/ledger.ts';
import { decimal, isZero, leadingZeros, writeNumber, type Exact } from '#shared/cake/number.ts';
import { readPiece, type Piece } from '#shared/cake/piece.ts';
import { item } from '#shared/lists.ts';
import { stepsOf } from '#shared/record/frame.ts';
import type { SessionRecord, StepText } from '#shared/record/schema.ts';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { perCent } from '#shared/language/numbers.ts';
import { clipped } from '#shared/words.ts';
import { ledgerAfter } from './answers.ts';

export type StepOf<Type extends StepText['type']> = Extract<StepText, { type: Type }>;

export interface Audience {
  /** The seats whose answers are shown. */
  seats: readonly number[];
  /** For a family: no terms of art, and no figures in the sentences. */
  isPlain: boolean;
  isExact: boolean;
}

const MOST_PLACES = 12;

/**
 * One step of a record, as far as an audience may see it. Nothing vouches for a record's steps, so
 * whatever reads a scene must expect seats and parts that do not exist.
 */
export class Scene {
  readonly steps: StepText[];
  readonly step: StepText;
  readonly shares: Piece[];
  readonly leftover: Piece;
  private readonly ledgers: Map<number, Ledger>;

  constructor(
    readonly record: SessionRecord,
    readonly index: number,
    readonly audience: Audience,
  ) {
    this.steps = stepsOf(record);
    this.step = item(this.steps, index);
    this.shares = record.seats.map((_, seat) => readPiece(this.step.shares[seat] ?? []));
    this.leftover = readPiece(this.step.leftover);
    this.ledgers = new Map(
      audience.seats.map((seat) => [
        seat,
        ledgerAfter(record.queries, seat, this.step.queries) ?? new Ledger(),
      ]),
    );
  }

  at(index: number): Scene {
    return new Scene(this.record, Math.max(0, index), this.audience);
  }

  readonly name = (seat: number | undefined): string =>
    this.record.seats[seat ?? -1]?.name ?? t('Someone');

  /** For the head of a column. */
  shortName(seat: number): string {
    return clipped(this.name(seat), 12);
  }

  all(seats: readonly number[]): string {
    return listed(seats.map(this.name));
  }

  ledger(seat: number): Ledger | undefined {
    return this.ledgers.get(seat);
  }

  /** Undefined unless the seat's answers are shown, and fix the worth of every piece. */
  worths(seat: number, pieces: readonly Piece[]): Exact[] | undefined {
    const ledger = this.ledger(seat);
    const bounds = ledger && pieces.map((piece) => ledger.bounds(piece));
    return bounds?.every(({ low, high }) => low.equals(high))
      ? bounds.map(({ low }) => low)
      : undefined;
  }

  /** The latest step of a type in a round, up to this one. */
  inRound<Type extends StepText['type']>(
    type: Type,
    round = this.step.round,
  ): StepOf<Type> | undefined {
    return this.steps.findLast(
      (step, index): step is StepOf<Type> =>
        index <= this.index && step.type === type && step.round === round,
    );
  }

  /**
   * Writes figures with the decimals that the smallest of `values` needs. `holds` asks for more, until
   * a sum or a comparison is as true of the rounded figures as of the exact ones. If it never is, as
   * with two sixths and a third, the figures are marked as rounded.
   */
  writer(
    values: readonly Exact[],
    holds?: (rounded: (value: Exact) => Exact) => boolean,
  ): (value: Exact) => string {
    if (this.audience.isExact) return writeNumber;
    const needed = values.map((value) =>
      Math.max(value.abs().mul(10).lt(1) ? 2 : 1, leadingZeros(value.mul(100)) + 1),
    );
    const least = Math.min(MOST_PLACES, Math.max(1, ...needed));
    const places = [least, least + 1, least + 2].find(
      (each) => holds?.((value) => value.round(each + 2)) ?? true,
    );
    return (value) => {
      const digits = decimal(value.mul(100), places ?? least);
      if (digits === '0' && !isZero(value)) return t('almost {zero}', { zero: perCent(0) });
      return (places === undefined ? '≈' : '') + perCent(digits.replace('-', '−'));
    };
  }

  readonly figure = (value: Exact): string => this.writer([value])(value);

  /** The two figures and their difference, then any figures to compare with them, rounded alike. */
  difference(
    from: Exact,
    taken: Exact,
    ...others: Exact[]
  ): [from: string, taken: string, rest: string, ...others: string[]] {
    const rest = from.sub(taken);
    const write = this.writer([taken, rest], (rounded) =>
      rounded(from).sub(rounded(taken)).equals(rounded(rest)),
    );
    return [write(from), write(taken), write(rest), ...others.map(write)];
  }

  readonly range = (bounds: Bounds): string => {
    const [low, high] = [this.figure(bounds.low), this.figure(bounds.high)];
    return low === high ? low : t('{low} to {high}', { low, high });
  };

  /** A figure in brackets, unless it is unknown or the audience is spared figures. */
  aside(value: Exact | undefined): string {
    return value && !this.audience.isPlain ? ` (${this.figure(value)})` : '';
  }
}
