// What several kinds of step have in common: parts, their worths, and pictures of them.
import { readNumber, toFloat, type Exact } from '#shared/cake/number.ts';
import { leftOf, readPiece, union, widthOf, type Piece } from '#shared/cake/piece.ts';
import { indices, item } from '#shared/lists.ts';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { perCent } from '#shared/language/numbers.ts';
import { partLetter } from '#shared/words.ts';
import { ASIDE_LOOK, partLayer } from '../../../cake/ground.ts';
import { seatLook } from '../../../ui/Who.tsx';
import type { Scene, StepOf } from './scene.ts';
import type { Box, Cell, Drawing, Figures } from './told.ts';

export const letters = (parts: readonly number[]): string => listed(parts.map(partLetter));

/** How a table sets off what someone holds. */
export const OWN = { look: 'lit', note: t('own', {}, 'beside a figure') } as const;

/** Best first. As in the protocols, ties go to the part further left. */
export function rankingOf(worths: readonly Exact[]): number[] {
  return indices(worths.length).sort((a, b) => item(worths, b).compare(item(worths, a)));
}

export function favouritesOf(worths: readonly Exact[]): number[] {
  return indices(worths.length).filter((part) =>
    worths.every((worth) => item(worths, part).gte(worth)),
  );
}

/** Which parts a table is about: those of an earlier round, if one is given. */
interface Subject {
  round?: number | string;
  isTrimmed?: boolean;
}

function captionOf({ audience }: Scene, { round, isTrimmed }: Subject): string {
  const whole = audience.isExact ? 1 : perCent(100);
  if (round === undefined) {
    return isTrimmed
      ? t('What each part, as trimmed, is worth to each, the whole being {whole}', { whole })
      : t('What each part is worth to each, the whole being {whole}', { whole });
  }
  return isTrimmed
    ? t('What each part of round {round}, as trimmed, is worth to each, the whole being {whole}', {
        round,
        whole,
      })
    : t('What each part of round {round} is worth to each, the whole being {whole}', {
        round,
        whole,
      });
}

/** A row for each of the seats that has valued all the parts, where the audience may see that. */
export function worthFigures(
  scene: Scene,
  seats: readonly number[],
  parts: Piece[],
  stress: (seat: number, part: number, worths: Exact[]) => Omit<Cell, 'text'>,
  subject: Subject = {},
): Figures {
  return {
    caption: captionOf(scene, subject),
    columns: parts.map((_, part) => partLetter(part)),
    rows: seats.flatMap((seat) => {
      const worths = scene.worths(seat, parts);
      if (!worths) return [];
      const cells = worths.map((worth, part) => ({
        text: scene.figure(worth),
        ...stress(seat, part, worths),
      }));
      return { title: scene.name(seat), seat, cells };
    }),
  };
}

/** As `worthFigures`, for pieces whose worth the answers may only bound. */
export function boundsFigures(
  scene: Scene,
  seats: readonly number[],
  columns: string[],
  piecesOf: (seat: number) => Piece[],
  lit: (seat: number) => number[],
): Figures {
  return {
    caption: t('What each stretch is worth to each, by their answers so far'),
    columns,
    rows: seats.flatMap((seat) => {
      const ledger = scene.ledger(seat);
      if (!ledger) return [];
      const cells = piecesOf(seat).map((piece, column) => ({
        text: scene.range(ledger.bounds(piece)),
        look: lit(seat).includes(column) ? ('lit' as const) : undefined,
      }));
      return { title: scene.name(seat), seat, cells };
    }),
  };
}

export function partsDrawing(parts: Piece[]): Drawing {
  return { focus: union(...parts), layers: parts.map(partLayer) };
}

export function heldDrawing(
  parts: Piece[],
  holders: number[],
  aside: Piece = [],
  places?: number[],
): Drawing {
  const layers = parts.map((piece, part) => ({
    piece,
    look: seatLook(holders[part] ?? 0),
    label: partLetter(places?.[part] ?? part),
  }));
  return { focus: union(...parts, aside), layers: [...layers, { piece: aside, look: ASIDE_LOOK }] };
}

export interface PartMark {
  seat: number;
  at: Exact;
}

/** The marks on a part, rightmost first. Of equal marks, the earlier role counts as further right. */
export function marksOn(
  { record }: Scene,
  step: StepOf<'mark'> | undefined,
  part: number,
): PartMark[] {
  const role = (seat: number): number => record.roles?.indexOf(seat) ?? seat;
  return (step?.marks ?? [])
    .filter((mark) => mark.part === part)
    .map(({ seat, at }) => ({ seat, at: readNumber(at) }))
    .sort((a, b) => b.at.compare(a.at) || role(a.seat) - role(b.seat));
}

/** Where to draw a mark in a box. The order of the marks is kept, and close ones are moved apart. */
export function across(part: Piece, marks: PartMark[], at: Exact): number {
  const left = leftOf(part, at);
  if (left.length === 0) return 0;
  const rank = marks.filter((mark) => mark.at.lt(at)).length;
  return 0.14 + 0.14 * rank + 0.45 * toFloat(widthOf(left).div(widthOf(part)));
}

/** One round of cutting and trimming, as it was dealt. */
export class Round {
  readonly cutter?: number;
  readonly parts: Piece[];
  /** Before any was trimmed. */
  readonly whole: Piece[];
  readonly trimmings: Piece[];
  readonly marks: PartMark[][];

  constructor(
    private readonly scene: Scene,
    readonly deal: StepOf<'deal'>,
  ) {
    const [cut, mark] = [scene.inRound('cut', deal.round), scene.inRound('mark', deal.round)];
    this.cutter = cut?.cutter;
    this.parts = deal.parts.map(readPiece);
    this.whole = deal.parts.map((part, index) => readPiece(mark?.parts[index] ?? part));
    this.trimmings = this.whole.map((part, index) => {
      const start = this.parts[index]?.[0]?.[0];
      return start ? leftOf(part, start) : part;
    });
    this.marks = this.parts.map((_, part) => marksOn(scene, mark, part));
  }

  get trimmed(): number[] {
    return indices(this.parts.length).filter((part) => item(this.trimmings, part).length > 0);
  }

  /** The parts whose trimming the cutter values most. Empty if the audience cannot tell. */
  get significant(): number[] {
    const { trimmed } = this;
    if (trimmed.length < 2) return trimmed;
    const worths = this.scene.worths(
      this.cutter ?? -1,
      trimmed.map((part) => item(this.trimmings, part)),
    );
    return favouritesOf(worths ?? []).map((place) => item(trimmed, place));
  }

  boxes(holders = this.deal.holders, starred: number[] = []): Box[] {
    return this.parts.map((piece, part) => {
      const [start, seat] = [piece[0]?.[0], holders[part]];
      return {
        title: partLetter(part) + (starred.includes(part) ? ' ★' : ''),
        lanes:
          start && seat !== undefined
            ? [{ seat, knife: across(item(this.whole, part), item(this.marks, part), start) }]
            : [],
        idle: t('empty', {}, 'of a part'),
      };
    });
  }
}

/** The round whose parts these are. */
export function roundOf(scene: Scene, { parts }: Pick<StepOf<'deal'>, 'parts'>): Round | undefined {
  const text = JSON.stringify(parts);
  const deal = scene.steps.findLast(
    (step, index): step is StepOf<'deal'> =>
      index <= scene.index && step.type === 'deal' && JSON.stringify(step.parts) === text,
  );
  return deal && new Round(scene, deal);
}
