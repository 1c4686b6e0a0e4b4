// Who gets which part, and why.
import { readPiece, union } from '#shared/cake/piece.ts';
import { indices, item } from '#shared/lists.ts';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { partLetter } from '#shared/words.ts';
import { withdrawalsOf } from './duels.ts';
import { OWN, Round, favouritesOf, heldDrawing, letters, worthFigures } from './parts.ts';
import type { Scene, StepOf } from './scene.ts';
import { said, stressed, type Reason, type Told } from './told.ts';

const ROUNDS_WITH_CONTESTS = ['core', 'phase-one', 'phase-two'];

/** Who gets what. An empty part is given to nobody. */
export function giftsOf(scene: Scene, { parts, holders, places }: StepOf<'deal'>): string {
  const gifts = [...new Set(holders)].flatMap((seat) => {
    const own = indices(parts.length).filter(
      (part) => holders[part] === seat && readPiece(item(parts, part)).length > 0,
    );
    return own.length > 0
      ? t('{name} gets {letters}', {
          name: scene.name(seat),
          letters: letters(own.map((part) => places?.[part] ?? part)),
        })
      : [];
  });
  return gifts.length > 0 ? `${listed(gifts)}.` : t('There is nothing to hand out this time.');
}

export function tellDeal(scene: Scene, step: StepOf<'deal'>): Told {
  const before = scene.steps[scene.index - 1]?.type;
  if (before !== 'value' && before !== 'mark' && before !== 'withdraw')
    return tellUncut(scene, step);

  const round = new Round(scene, step);
  const { parts, trimmed, cutter } = round;
  const hasMarks = round.marks.some((marks) => marks.length > 0);
  const isLucky = !hasMarks && ROUNDS_WITH_CONTESTS.includes(step.chapter);
  const order = indices(parts.length).sort(
    (a, b) =>
      Number(step.holders[a] === cutter) - Number(step.holders[b] === cutter) ||
      item(round.marks, b).length - item(round.marks, a).length,
  );
  return {
    sentence: `${giftsOf(scene, step)} ${scene.leftover.length > 0 ? t('What was trimmed off is left for later.') : t('Nothing is left.')}`,
    reasons: [
      ...(isLucky
        ? [stressed(t('There is no contest, so nothing has to be trimmed, and the game is over.'))]
        : []),
      ...order.map((part) => whyHeld(scene, round, part)),
    ],
    figures: worthFigures(
      scene,
      step.holders.toSorted(),
      parts,
      (seat, part) => (step.holders[part] === seat ? OWN : {}),
      { isTrimmed: trimmed.length > 0 },
    ),
    diagram: hasMarks
      ? {
          key: t('Grey: trimmed off, and left for later. Not to scale.'),
          rows: [{ boxes: round.boxes() }],
        }
      : undefined,
    drawing: heldDrawing(parts, step.holders, union(...round.trimmings)),
  };
}

/** What is left is handed out as it lies. */
function tellUncut(scene: Scene, step: StepOf<'deal'>): Told {
  const parts = step.parts.map(readPiece);
  const isLine = scene.steps[scene.index - 1]?.type === 'line';
  return {
    sentence: `${giftsOf(scene, step)} ${t('Nothing is left.')}`,
    reasons: [
      said(
        isLine
          ? t('The others are too far ahead to mind.')
          : t(
              'No more cutting is needed: by the answers so far, these bits can go out whole without anyone preferring another’s share.',
            ),
      ),
    ],
    figures: worthFigures(scene, scene.audience.seats, parts, (seat, part) =>
      step.holders[part] === seat ? OWN : {},
    ),
    drawing: heldDrawing(parts, step.holders),
  };
}

function whyHeld(scene: Scene, round: Round, part: number): Reason {
  const seat = round.deal.holders[part] ?? -1;
  const [name, letter] = [scene.name(seat), partLetter(part)];
  const marks = item(round.marks, part);
  const worths = scene.worths(seat, round.parts);
  if (item(round.parts, part).length === 0)
    return said(
      t('There is nothing in {letter}, so {name} takes nothing this time.', { letter, name }),
      seat,
    );
  if (marks.length > 1 && marks.some((mark) => mark.seat === seat))
    return whyWon(scene, round, part, seat);
  if (round.trimmed.includes(part)) {
    return stressed(
      marks[0]?.seat === seat
        ? t(
            '{name} trimmed {letter}, and so has to take it when it is not picked. It is as good as any to them.',
            { name, letter },
          )
        : t('{name} picks first, and likes {letter} best even when it is trimmed.', {
            name,
            letter,
          }),
      seat,
    );
  }
  if (marks.length === 1 && marks[0]?.seat === seat)
    return said(
      t('Only {name} marked {letter}, so it stays whole and goes to them.', { name, letter }),
      seat,
    );
  if (seat === round.cutter)
    return said(
      t(
        '{name} cut, and takes the last part, {letter}. It is whole, so no part is worth more to them.',
        { name, letter },
      ),
      seat,
    );
  if (withdrawalsOf(scene).some((each) => each.seat === seat && each.part === part))
    return said(t('{name} has already taken {letter}, whole.', { name, letter }), seat);
  const isBest = favouritesOf(worths ?? []).includes(part);
  const worth = scene.aside(worths?.[part]);
  return said(
    isBest
      ? t('{name} takes {letter}{worth}, and likes no part better.', { name, letter, worth })
      : t('{name} takes {letter}{worth}, the best that is still free.', { name, letter, worth }),
    seat,
  );
}

function whyWon(scene: Scene, round: Round, part: number, seat: number): Reason {
  const [name, letter] = [scene.name(seat), partLetter(part)];
  const [first, second] = [item(item(round.marks, part), 0), item(item(round.marks, part), 1)];
  const rival = scene.name((first.seat === seat ? second : first).seat);
  if (first.at.equals(second.at)) {
    return stressed(
      t(
        '{name} and {rival} marked {letter} at the same place, where it is cut. Neither minds who has it, and the tie goes to {name}.',
        { name, rival, letter },
      ),
      seat,
    );
  }
  if (first.seat !== seat) {
    return stressed(
      t(
        '{rival} would trim most off {letter} too, but can keep only one part. So it goes to {name}, cut at {name}’s mark.',
        { rival, letter, name },
      ),
      seat,
    );
  }
  return stressed(
    t(
      '{name} would trim most off {letter}, and so wins it. It is cut only as far as the next mark, {rival}’s: just enough that {rival} does not mind.',
      { name, letter, rival },
    ),
    seat,
  );
}
