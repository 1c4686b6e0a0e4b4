// The steps before a deal: the cut, the values and the marks.
import { readNumber, type Exact } from '#shared/cake/number.ts';
import { readPiece, rightOf, type Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { indices, item } from '#shared/lists.ts';
import { partLetter } from '#shared/words.ts';
import {
  across,
  favouritesOf,
  letters,
  marksOn,
  partsDrawing,
  rankingOf,
  worthFigures,
} from './parts.ts';
import { withdrawalsOf } from './duels.ts';
import type { Scene, StepOf } from './scene.ts';
import { clauses, said, stressed, type Reason, type Told } from './told.ts';

const RANKS = [
  t('best', {}, 'rank of a part'),
  t('2nd', {}, 'rank of a part'),
  t('3rd', {}, 'rank of a part'),
];

export function tellCut(scene: Scene, { cutter, round, chapter, ...step }: StepOf<'cut'>): Told {
  const parts = step.parts.map(readPiece);
  const name = scene.name(cutter);
  const later = chapter === 'lone-chooser' ? 'share' : 'rest';
  const empty = indices(parts.length).filter((part) => item(parts, part).length === 0);
  const figures = worthFigures(scene, [cutter], parts, () => ({}));
  return {
    sentence: t(
      '{name} cuts {what, select, whole {the whole} share {that share} other {what is left}} into {count} parts, and would be equally happy with any of them.',
      { name, what: round > 1 ? later : 'whole', count: parts.length },
    ),
    reasons: [
      said(
        t(
          'The parts are equal in worth to {name}, not in size. So it does not matter to {name} who picks which.',
          { name },
        ),
        cutter,
      ),
      ...(empty.length > 0
        ? [
            said(
              t('There is nothing in {letters}, because all of this is worth nothing to {name}.', {
                letters: letters(empty),
                count: empty.length,
                name,
              }),
            ),
          ]
        : []),
    ],
    figures,
    drawing: partsDrawing(parts),
  };
}

function rankStress(_: number, part: number, worths: Exact[]): { note?: string; look?: 'lit' } {
  const rank = worths.filter((worth) => worth.gt(item(worths, part))).length;
  return { note: RANKS[rank], look: rank === 0 ? 'lit' : undefined };
}

export function tellValue(scene: Scene, { seats, ...step }: StepOf<'value'>): Told {
  const parts = step.parts.map(readPiece);
  const fans = parts.map((): number[] => []);
  const undecided: Reason[] = [];
  for (const seat of seats) {
    const best = favouritesOf(scene.worths(seat, parts) ?? []);
    if (best.length === 1) item(fans, item(best, 0)).push(seat);
    if (best.length > 1)
      undecided.push(
        said(
          t('{name} likes {letters} best, all alike.', {
            name: scene.name(seat),
            letters: letters(best),
          }),
          seat,
        ),
      );
  }
  const wishes = fans.flatMap((group, part) => {
    if (group.length === 0) return [];
    const [names, letter] = [scene.all(group), partLetter(part)];
    return group.length > 1
      ? stressed(t('{names} like {letter} best, so they are competing for it.', { names, letter }))
      : said(t('{name} likes {letter} best.', { name: names, letter }), group[0]);
  });
  const next = scene.steps[scene.index + 1];
  const isContested = seats.length > 1 && next?.type === 'mark';
  return {
    sentence: t(
      '{names} {count, plural, one {says} other {each say}} what the parts are worth to them.',
      { names: scene.all(seats), count: seats.length },
    ),
    reasons: [
      ...wishes,
      ...undecided,
      ...(isContested
        ? [said(t('They cannot all have a favourite, so what they compete for has to be trimmed.'))]
        : []),
    ],
    figures: worthFigures(scene, seats, parts, rankStress),
    drawing: partsDrawing(parts),
  };
}

/** The best free part that the seat has not marked, which is what its marks go by. */
function fallbackOf(scene: Scene, worths: Exact[], marked: number[]): number | undefined {
  const taken = withdrawalsOf(scene).map(({ part }) => part);
  return rankingOf(worths).find((part) => !marked.includes(part) && !taken.includes(part));
}

export function tellMarks(scene: Scene, step: StepOf<'mark'>): Told {
  const parts = step.parts.map(readPiece);
  const markers = [...new Set(step.marks.map(({ seat }) => seat))];
  const markedBy = (seat: number): number[] =>
    step.marks.flatMap((mark) => (mark.seat === seat ? mark.part : [])).sort();
  const valuers = scene.inRound('value')?.seats ?? markers;
  const others = valuers.filter((seat) => !markers.includes(seat));

  const boxes = parts.map((piece, part) => {
    const marks = marksOn(scene, step, part);
    const lanes = marks.map(({ seat, at }) => ({ seat, knife: across(piece, marks, at) }));
    return { title: partLetter(part), lanes, idle: t('no mark'), isLit: marks.length > 1 };
  });
  const figures = worthFigures(scene, valuers, parts, (seat, part, worths) => {
    const mark = marksOn(scene, step, part).find((each) => each.seat === seat);
    const kept = mark && scene.worths(seat, [rightOf(item(parts, part), mark.at)])?.[0];
    if (kept) return { note: t('marks to {worth}', { worth: scene.figure(kept) }) };
    const isFallback = markers.includes(seat) && part === fallbackOf(scene, worths, markedBy(seat));
    return isFallback ? { note: t('fallback', {}, 'beside a figure'), look: 'lit' } : {};
  });
  const markings = markers.map((seat) =>
    t('{name} marks {letters}', { name: scene.name(seat), letters: letters(markedBy(seat)) }),
  );
  return {
    sentence: `${clauses(markings)}. ${t('A mark says: trim this much off, and I would as gladly have another part.')}`,
    reasons: [
      ...markers.map((seat) => whyMarked(scene, seat, parts, markedBy(seat))),
      ...others.map((seat) => whyUnmarked(scene, seat, parts)),
    ],
    figures,
    diagram: { key: t('Grey: what each would trim off. Not to scale.'), rows: [{ boxes }] },
    drawing: {
      ...partsDrawing(parts),
      pins: step.marks.map(({ seat, at }) => ({ seat, at: readNumber(at) })),
    },
  };
}

function whyMarked(scene: Scene, seat: number, parts: Piece[], marked: number[]): Reason {
  const name = scene.name(seat);
  const worths = scene.worths(seat, parts);
  const like = worths && fallbackOf(scene, worths, marked);
  const fallback = like === undefined ? 'unknown' : partLetter(like);
  const worth = scene.aside(worths?.[like ?? -1]);
  return said(
    marked.length > 1
      ? t(
          '{name}’s two best parts, {letters}, are both in another’s top two. So {name} marks each where the rest of it is worth just as much as {fallback, select, unknown {their third choice} other {{fallback}{worth}, their third choice}}.',
          { name, letters: letters(marked), fallback, worth },
        )
      : t(
          '{name} wants {letter} most, and marks it where the rest of it is worth just as much as {fallback, select, unknown {their next choice} other {{fallback}{worth}, their next choice}}.',
          { name, letter: letters(marked), fallback, worth },
        ),
    seat,
  );
}

function whyUnmarked(scene: Scene, seat: number, parts: Piece[]): Reason {
  const name = scene.name(seat);
  if (withdrawalsOf(scene).some((each) => each.seat === seat))
    return said(t('{name} is not in this contest, and will get a whole part.', { name }), seat);
  const [best] = rankingOf(scene.worths(seat, parts) ?? []);
  return said(
    best === undefined
      ? t('{name} needs no mark: their favourite is in nobody else’s top two.', { name })
      : t('{name} needs no mark: their favourite, {letter}, is in nobody else’s top two.', {
          name,
          letter: partLetter(best),
        }),
    seat,
  );
}
