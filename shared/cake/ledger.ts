import { firstIndexWhere, item } from '../lists.ts';
import { ONE, ZERO, larger, readNumber, smaller, sum, writeNumber, type Exact } from './number.ts';
import { without, type Interval, type Piece } from './piece.ts';

export interface Point {
  position: Exact;
  /** The value of everything to the left of the position. */
  value: Exact;
}

/** Two neighbouring points of a ledger. Nothing is known of how the worth between them is spread. */
export interface Gap {
  left: Point;
  right: Point;
}

export interface Bounds {
  low: Exact;
  high: Exact;
}

export type LedgerText = [position: string, value: string][];

/** Everything that one person's answers say about their valuation. */
export class Ledger {
  constructor(
    private readonly points: Point[] = [
      { position: ZERO, value: ZERO },
      { position: ONE, value: ONE },
    ],
  ) {}

  static read(text: LedgerText): Ledger {
    return new Ledger(
      text.map(([position, value]) => ({
        position: readNumber(position),
        value: readNumber(value),
      })),
    );
  }

  write(): LedgerText {
    return this.points.map(({ position, value }) => [writeNumber(position), writeNumber(value)]);
  }

  get known(): readonly Point[] {
    return this.points;
  }

  /** The gap around a position from 0 to 1. At a known point, both of its ends are that point. */
  gapAt(position: Exact): Gap {
    const index = this.indexFrom(position);
    const right = item(this.points, index);
    return { left: right.position.equals(position) ? right : item(this.points, index - 1), right };
  }

  /** The gap around a value from 0 to 1. At a known value, both ends are its leftmost point. */
  gapAtValue(value: Exact): Gap {
    const { points } = this;
    const index = firstIndexWhere(points.length, (at) => item(points, at).value.gte(value));
    const right = item(points, index);
    return { left: right.value.equals(value) ? right : item(points, index - 1), right };
  }

  valueAt(position: Exact): Exact | undefined {
    const { left, right } = this.gapAt(position);
    return left === right || left.value.equals(right.value) ? left.value : undefined;
  }

  /** The leftmost position in the interval at which the ledger is known to reach the value. */
  positionOf(value: Exact, [from, to]: Interval): Exact | undefined {
    const { left, right } = this.gapAtValue(value);
    return left === right ? smaller(larger(left.position, from), to) : undefined;
  }

  /** The caller has checked that the point fits between its neighbours. */
  add(point: Point): void {
    const index = this.indexFrom(point.position);
    if (!item(this.points, index).position.equals(point.position)) {
      this.points.splice(index, 0, point);
    }
  }

  /** The worth of a piece whose edges are all known. */
  worth(piece: Piece): Exact {
    return sum(
      piece.map(([from, to]) => {
        const [start, end] = [this.valueAt(from), this.valueAt(to)];
        if (!start || !end) throw new Error('The ledger does not fix the worth of this piece');
        return end.sub(start);
      }),
    );
  }

  /** The least and the most that a piece is worth, over all valuations that fit the answers. */
  bounds(piece: Piece): Bounds {
    return { low: this.least(piece), high: this.most(piece) };
  }

  /** The least by which `mine` is worth more than `theirs`, which must not overlap it. */
  lead(mine: Piece, theirs: Piece): Exact {
    return this.least(mine).sub(this.most(theirs));
  }

  /** The least and the most that is gained by giving up `before` for `after`. */
  change(before: Piece, after: Piece): Bounds {
    const gained = without(after, before);
    const lost = without(before, after);
    return { low: this.lead(gained, lost), high: this.lead(lost, gained).neg() };
  }

  /** The gaps that lie wholly inside the piece. */
  least(piece: Piece): Exact {
    let total = ZERO;
    for (const [from, to] of piece) {
      const start = this.gapAt(from).right.value;
      const end = this.gapAt(to).left.value;
      if (start.lt(end)) total = total.add(end.sub(start));
    }
    return total;
  }

  /** The gaps that overlap the piece at all, each counted once. */
  most(piece: Piece): Exact {
    let total = ZERO;
    let counted = ZERO;
    for (const [from, to] of piece) {
      const start = larger(counted, this.gapAt(from).left.value);
      counted = this.gapAt(to).right.value;
      total = total.add(counted.sub(start));
    }
    return total;
  }

  private indexFrom(position: Exact): number {
    const { points } = this;
    return firstIndexWhere(points.length, (at) => item(points, at).position.gte(position));
  }
}
