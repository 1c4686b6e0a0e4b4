import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { indices } from '#shared/lists.ts';
import type { ProtocolName } from '#shared/protocols/catalogue.ts';
import { ASIDE_LOOK, cssPercent } from '../cake/ground.ts';
import { seatLook } from '../ui/Who.tsx';

/** A part with its width, and the seat that holds it, if any does. */
type Part = [width: number, holder?: number | 'aside'];

interface Panel {
  caption: string;
  parts: Part[];
  /** By seat, from 0 to 1. */
  marks?: number[];
}

const WHOLE: Part[] = [[1]];

/** Uneven, so that no picture hints at where to cut. */
const WIDTHS = [5, 3, 4, 3, 5, 4, 3, 4];
const cutIn = (count: number): Part[] => WIDTHS.slice(0, count).map((width) => [width]);
const dealt = (count: number): Part[] => cutIn(count).map(([width], at) => [width, at]);
const marksOf = (count: number, from: number): number[] =>
  indices(count).map((seat) => from + (seat * 0.3) / count);

function panelsOf(protocol: ProtocolName, count: number): Panel[] {
  const cut = { caption: t('One cuts'), parts: cutIn(count) };
  const end = { caption: t('The rest, in the same way'), parts: dealt(count) };
  switch (protocol) {
    case 'divide-and-choose':
      return [cut, { caption: t('The other picks'), parts: dealt(2) }];
    case 'symmetric-cut-and-choose':
      return [
        { caption: t('Both mark'), parts: WHOLE, marks: [0.5, 0.75] },
        { caption: t('The cut falls midway'), parts: dealt(2) },
      ];
    case 'dubins-spanier':
      return [
        { caption: t('All mark'), parts: WHOLE, marks: marksOf(count, 0.4) },
        { caption: t('The first mark wins'), parts: [[4, 0], [6]] },
        end,
      ];
    case 'last-diminisher':
      return [
        { caption: t('One claims a part'), parts: [[11, 1], [9]] },
        { caption: t('Another shortens it'), parts: [[4, 0], [6]] },
        end,
      ];
    case 'even-paz':
      return [
        { caption: t('All mark'), parts: WHOLE, marks: marksOf(count, 0.35) },
        { caption: t('The group splits'), parts: [[9], [11]] },
        { ...end, caption: t('Each side does the same') },
      ];
    case 'lone-divider':
      return [cut, { caption: t('Each gets one they accept'), parts: dealt(count) }];
    case 'lone-chooser': {
      const thirds = (holders?: number[]): Part[] =>
        [6, 4, 5, 3, 3, 3].map((width, at) => [width, holders?.[at] ?? Math.floor(at / 3)]);
      return [
        { caption: t('Two share it'), parts: dealt(2) },
        { caption: t('Both cut in three'), parts: thirds() },
        { caption: t('A newcomer picks'), parts: thirds([0, 2, 0, 1, 1, 2]) },
      ];
    }
    case 'plan':
      return [
        { caption: t('All rate each stretch'), parts: cutIn(8) },
        { caption: t('A program divides'), parts: dealt(count) },
      ];
    default: {
      const trimmed = (parts: Part[]): Part[] => [
        [1.5, 'aside'],
        [3.5, parts[0]?.[1]],
        ...parts.slice(1),
      ];
      return [
        cut,
        { caption: t('A part is shortened'), parts: trimmed(cutIn(count)) },
        { caption: t('All pick; the rest is next'), parts: trimmed(dealt(count)) },
      ];
    }
  }
}

function lookOf(holder: Part[1]): string | undefined {
  if (holder === undefined) return undefined;
  return holder === 'aside' ? ASIDE_LOOK : seatLook(holder);
}

/** A procedure as two or three strips of cake. */
export function Storyboard(props: { protocol: ProtocolName; players: number }): ReactNode {
  const panels = panelsOf(props.protocol, props.players);
  return (
    <div
      className="storyboard"
      role="img"
      aria-label={panels.map((each) => each.caption).join('. ')}
    >
      {panels.map(({ caption, parts, marks = [] }) => (
        <div key={caption}>
          <div className="slab">
            {parts.map(([width, holder], at) => (
              <span key={at} className={lookOf(holder)} style={{ flexGrow: width }} />
            ))}
            {marks.map((at, seat) => (
              <i key={seat} className={`seat-${seat}`} style={{ left: cssPercent(at) }} />
            ))}
          </div>
          <small>{caption}</small>
        </div>
      ))}
    </div>
  );
}
