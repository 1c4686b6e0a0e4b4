// What is said and drawn at one moment of a replay.
import type { Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import type { Layer, Pin } from '../../../cake/ground.ts';

export interface Reason {
  text: string;
  /** Whose reason it is. */
  seat?: number;
  /** Whether it is what has just changed, or the point of the moment. */
  isKey?: boolean;
}

export interface Cell {
  text: string;
  note?: string;
  look?: 'lit' | 'bad';
}

export interface Figures {
  caption: string;
  columns: string[];
  rows: { title: string; seat: number; cells: Cell[] }[];
}

/** One part of a cut, as a diagram. Each lane is grey on one side of its `knife`, from 0 to 1. */
export interface Box {
  title: string;
  lanes: { seat: number; knife: number }[];
  /** Shown if it has no lanes. */
  idle?: string;
  isLit?: boolean;
}

export interface Diagram {
  key: string;
  /** A trim keeps the right side, and a claim the left. */
  keepsLeft?: boolean;
  rows: { title?: string; boxes: Box[] }[];
}

/** The stretch that the moment is about, on the thing itself. */
export interface Drawing {
  focus: Piece;
  layers: Layer[];
  pins?: Pin[];
}

export interface Told {
  sentence: string;
  reasons: Reason[];
  figures?: Figures;
  diagram?: Diagram;
  drawing?: Drawing;
  /** Each person's values as a skyline. */
  profiles?: { seat: number; layers: Layer[] }[];
  /** A whole division, to be shown in place of the step's shares and spelt out. */
  division?: Piece[];
}

export const said = (text: string, seat?: number): Reason => ({ text, seat });
export const stressed = (text: string, seat?: number): Reason => ({ text, seat, isKey: true });

/** Whole sentences, one after another, without those that do not apply. */
export const sentences = (...texts: (string | false | undefined)[]): string =>
  texts.filter(Boolean).join(' ');

/** Clauses that could each stand alone, with semicolons between them. */
export const clauses = ([first = '', ...others]: readonly string[]): string =>
  others.reduce((before, after) => t('{before}; {after}', { before, after }), first);
