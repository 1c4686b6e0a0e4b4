import { firstIndexWhere, indices, item } from '../lists.ts';
import type { Random } from '../random.ts';
import type { Ledger, Point } from './ledger.ts';
import {
  ONE,
  ZERO,
  between,
  isZero,
  ratio,
  readNumber,
  sum,
  writeNumber,
  type Exact,
} from './number.ts';
import type { Piece } from './piece.ts';

/** Segments from left to right: where each ends, and its worth on any scale. */
export type ValuationText = { to: string; worth: string }[];

/** A full valuation, even within each segment, worth 1 in all. */
export class Valuation {
  private constructor(readonly points: readonly Point[]) {}

  static readonly EVEN = Valuation.of([ONE], [ONE]);

  static of(ends: readonly Exact[], worths: readonly Exact[]): Valuation {
    const total = sum(worths);
    let running = ZERO;
    const points = ends.map((position, index) => {
      running = running.add(item(worths, index));
      return { position, value: running.div(total) };
    });
    return new Valuation([{ position: ZERO, value: ZERO }, ...points]);
  }

  static read(text: ValuationText): Valuation {
    return Valuation.of(
      text.map(({ to }) => readNumber(to)),
      text.map(({ worth }) => readNumber(worth)),
    );
  }

  valueAt(position: Exact): Exact {
    return this.lookUp('position', 'value', position);
  }

  /** The leftmost position at which the value is reached. */
  positionOf(value: Exact): Exact {
    return this.lookUp('value', 'position', value);
  }

  worth(piece: Piece): Exact {
    return sum(piece.map(([from, to]) => this.valueAt(to).sub(this.valueAt(from))));
  }

  /** This valuation where it tells the parts of a stretch apart; where it calls all of it worthless, an even one. */
  orEvenOn(from: Exact, to: Exact): Valuation {
    return isZero(this.worth([[from, to]])) ? Valuation.EVEN : this;
  }

  /** The value at a position once this valuation is rescaled, gap by gap, to agree with a ledger. */
  valueWithin(ledger: Ledger, position: Exact): Exact {
    const { left, right } = ledger.gapAt(position);
    if (left === right) return left.value;
    const shape = this.orEvenOn(left.position, right.position);
    const share = shape
      .worth([[left.position, position]])
      .div(shape.worth([[left.position, right.position]]));
    return between(left.value, right.value, share);
  }

  private lookUp(by: keyof Point, wanted: keyof Point, key: Exact): Exact {
    const { points } = this;
    const index = firstIndexWhere(points.length, (at) => item(points, at)[by].gte(key));
    const right = item(points, index);
    if (right[by].equals(key)) return right[wanted];
    const left = item(points, index - 1);
    return between(left[wanted], right[wanted], key.sub(left[by]).div(right[by].sub(left[by])));
  }
}

/** Equal segments with whole worths from 0 to 9, not all of them 0. */
export function randomValuation(random: Random, segments = 12): ValuationText {
  const worths = indices(segments).map(() => random.below(10));
  if (worths.every((worth) => worth === 0)) return randomValuation(random, segments);
  return worths.map((worth, index) => ({
    to: writeNumber(ratio(index + 1, segments)),
    worth: String(worth),
  }));
}
