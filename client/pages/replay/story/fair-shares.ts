// The steps of the procedures that go by fair shares: splits, acceptances and deals.
import { readPiece, union } from '#shared/cake/piece.ts';
import { indices, item } from '#shared/lists.ts';
import { t } from '#shared/language/message.ts';
import { partLetter } from '#shared/words.ts';
import { ASIDE_LOOK } from '../../../cake/ground.ts';
import { giftsOf } from './dealing.ts';
import { boundsFigures, heldDrawing, letters, partsDrawing, worthFigures } from './parts.ts';
import type { Scene, StepOf } from './scene.ts';
import { clauses, said, sentences, type Reason, type Told } from './told.ts';

export function tellSplit(scene: Scene, { groups, ...step }: StepOf<'split'>): Told {
  const parts = step.parts.map(readPiece);
  const among = groups.flat().length;
  const sideOf = (seat: number): number => groups.findIndex((group) => group.includes(seat));
  const sides = groups.map((group, side) =>
    t('{letter} is for {names}', { letter: partLetter(side), names: scene.all(group) }),
  );
  return {
    sentence: t('The stretch is cut at the middle mark: {sides}.', { sides: clauses(sides) }),
    reasons: groups.map((group, side) =>
      said(
        t(
          '{names} marked at the cut or {side, select, left {left} other {right}} of it, so to them {letter} is worth at least {fraction} of the stretch.',
          {
            names: scene.all(group),
            count: group.length,
            side: side === 0 ? 'left' : 'right',
            letter: partLetter(side),
            fraction: `${group.length}/${among}`,
          },
        ),
      ),
    ),
    figures: boundsFigures(
      scene,
      groups.flat(),
      parts.map((_, part) => partLetter(part)),
      () => parts,
      (seat) => [sideOf(seat)],
    ),
    drawing: partsDrawing(parts),
  };
}

export function tellAccept(scene: Scene, { seats, accepted, ...step }: StepOf<'accept'>): Told {
  const parts = step.parts.map(readPiece);
  const acceptedBy = (seat: number): number[] => accepted[seats.indexOf(seat)] ?? [];
  const thresholds = seats.flatMap((seat) => {
    const fair = scene.worths(seat, [union(...parts)])?.[0]?.div(Math.max(1, parts.length));
    return fair && !scene.audience.isPlain
      ? said(
          t('To {name} that is {worth}.', { name: scene.name(seat), worth: scene.figure(fair) }),
          seat,
        )
      : [];
  });
  const answers = seats.map((seat) =>
    t('{name} accepts {letters}', { name: scene.name(seat), letters: letters(acceptedBy(seat)) }),
  );
  return {
    sentence: `${clauses(answers)}.`,
    reasons: [
      said(
        t(
          'You accept a part that is worth at least 1/{count} of all these to you. There is always one.',
          { count: parts.length },
        ),
      ),
      ...thresholds,
    ],
    figures: worthFigures(scene, seats, parts, (seat, part) =>
      acceptedBy(seat).includes(part)
        ? { look: 'lit', note: t('accepts', {}, 'beside a figure') }
        : {},
    ),
    drawing: partsDrawing(parts),
  };
}

export function tellReopen(scene: Scene, { holder, newcomer }: StepOf<'reopen'>): Told {
  const piece = scene.leftover;
  return {
    sentence: t(
      '{holder} puts their share back on the table, for {newcomer} to pick a part of it.',
      { holder: scene.name(holder), newcomer: scene.name(newcomer) },
    ),
    reasons: [
      said(
        t(
          '{newcomer} picks from every earlier share in turn, and so gets a fair part of the whole.',
          { newcomer: scene.name(newcomer) },
        ),
        newcomer,
      ),
    ],
    figures: boundsFigures(
      scene,
      [holder],
      [t('The share')],
      () => [piece],
      () => [],
    ),
    drawing: { focus: piece, layers: [{ piece, look: ASIDE_LOOK }] },
  };
}

const DEAL_REASONS: Partial<Record<StepOf<'deal'>['chapter'], (takers: string) => string>> = {
  'symmetric-cut-and-choose': () =>
    t(
      'The cut falls midway between the marks. Each gets the side with their own mark: their half, and whatever lies between it and the cut.',
    ),
  'dubins-spanier': (taker) =>
    t(
      '{taker} marked furthest left, and gets exactly a fair share. The others marked no sooner, so to them it is no more than that.',
      { taker },
    ),
  'last-diminisher': (taker) =>
    t(
      '{taker} marked last, and gets exactly a fair share. To everyone still waiting it is no more than that.',
      { taker },
    ),
  'even-paz': () => t('Whoever is alone on a side takes all of it.'),
  'lone-divider': () =>
    t(
      'Each gets a part that they accept; the divider accepts all. A part is handed out only if all who are left waiting turned it down, so that enough remains for them.',
    ),
  'lone-chooser': () =>
    t(
      'The newcomer takes the part that they like best. The cutter keeps the others, which were all alike to them.',
    ),
};

/** Undefined for a deal that comes of one person's cut and the others' picks. */
export function tellFairDeal(scene: Scene, step: StepOf<'deal'>): Told | undefined {
  const why = DEAL_REASONS[step.chapter];
  const before = scene.steps[scene.index - 1]?.type;
  if (!why || (before === 'value' && step.chapter !== 'lone-chooser')) return undefined;
  const parts = step.parts.map(readPiece);
  const isRest = before === 'deal' && step.chapter === 'dubins-spanier';
  const reason: Reason = said(
    isRest
      ? t(
          '{name} is the last, and takes the rest. Nothing that went before was more than a fair share to them.',
          { name: scene.all(step.holders) },
        )
      : why(scene.all(step.holders)),
  );
  const rest = scene.leftover.length > 0 ? [scene.leftover] : [];
  const concerned = indices(scene.shares.length).filter(
    (seat) =>
      step.holders.includes(seat) || (rest.length > 0 && item(scene.shares, seat).length === 0),
  );
  return {
    sentence: sentences(
      giftsOf(scene, step),
      rest.length > 0 && t('The others go on with what is left.'),
    ),
    reasons: [reason],
    figures: boundsFigures(
      scene,
      concerned,
      [
        ...parts.map((_, part) => partLetter(step.places?.[part] ?? part)),
        ...rest.map(() => t('What is left')),
      ],
      () => [...parts, ...rest],
      (seat) => indices(parts.length).filter((part) => step.holders[part] === seat),
    ),
    drawing: heldDrawing(parts, step.holders, scene.leftover, step.places),
  };
}
