// A round dealt again: who moves, why nobody envies, and what it achieves.
import { ZERO, sum } from '#shared/cake/number.ts';
import { readPiece } from '#shared/cake/piece.ts';
import { indices, item } from '#shared/lists.ts';
import { listed } from '#shared/language/lists.ts';
import { partLetter } from '#shared/words.ts';
import { leadFigures, newDominations } from './leads.ts';
import { favouritesOf, heldDrawing, roundOf, worthFigures, type Round } from './parts.ts';
import { bonusesOf } from './permutation.ts';
import type { Scene, StepOf } from './scene.ts';
import { said, stressed, type Diagram, type Reason, type Told } from './told.ts';

type Swap = StepOf<'swap'>;

interface Exchange {
  round?: Round;
  /** The round's name in a sentence. */
  title: string;
  /** Where four rounds were weighed first. */
  bonuses?: StepOf<'bonuses'>;
  /** The trimmed part that the swap is about. */
  part: number;
}

function exchangeOf(scene: Scene, step: Swap): Exchange {
  const round = roundOf(scene, step);
  const earlier = scene.steps[scene.index - 1];
  const bonuses = earlier?.type === 'bonuses' ? earlier : undefined;
  const contested = round?.marks.findIndex((marks) => marks.length > 1) ?? -1;
  return {
    round,
    title: round ? `round ${round.deal.round}` : 'one round',
    bonuses,
    part: bonuses ? step.before.indexOf(bonuses.holder) : contested,
  };
}

function beforeAndAfter(
  step: Swap,
  { round, part, bonuses }: Exchange,
  isPlain: boolean,
): Diagram | undefined {
  const starred = bonuses && !isPlain ? [part] : [];
  if (!round) return undefined;
  const after = round.boxes(step.holders, starred).map((box, place) => ({
    ...box,
    isLit: step.holders[place] !== step.before[place],
  }));
  return {
    key: `Outlined: changed hands. Nothing is cut again.${starred.length > 0 ? ' ★: the significant piece.' : ''}`,
    rows: [
      { title: 'Before', boxes: round.boxes(step.before, starred) },
      { title: 'After', boxes: after },
    ],
  };
}

export function tellSwap(scene: Scene, step: Swap): Told {
  const exchange = exchangeOf(scene, step);
  const { title, part, bonuses } = exchange;
  const parts = step.parts.map(readPiece);
  const moved = indices(parts.length)
    .filter((place) => step.holders[place] !== step.before[place] && item(parts, place).length > 0)
    .sort((a, b) => Number(b === part) - Number(a === part));
  const moves = moved.map(
    (place) =>
      `${partLetter(place)} goes from ${scene.name(step.before[place])} to ${scene.name(step.holders[place])}`,
  );
  const twice = `${scene.name(step.before[part])} won the trimmed part twice, and gives up the win that matters less to them. The aim is that two people each hold one.`;
  return {
    sentence: `The parts of ${title} change hands${moves.length > 0 ? `: ${listed(moves)}` : ''}.`,
    reasons: [
      ...(bonuses || scene.steps[scene.index - 1]?.type === 'gains' ? [] : [said(twice)]),
      ...moved.map((place) => whyMoved(scene, step, exchange, place)),
      ...(scene.audience.isPlain
        ? [said('Counting all rounds together, still nobody prefers another’s share.')]
        : []),
    ],
    figures: worthFigures(
      scene,
      step.holders.toSorted(),
      parts,
      (seat, place) => {
        if (step.holders[place] === seat)
          return { look: 'lit', note: step.before[place] === seat ? 'keeps' : 'now' };
        return step.before[place] === seat ? { note: 'before' } : {};
      },
      `each part of ${title}`,
    ),
    diagram: beforeAndAfter(step, exchange, scene.audience.isPlain),
    drawing: heldDrawing(parts, step.holders),
  };
}

function whyMoved(scene: Scene, step: Swap, { round, part }: Exchange, place: number): Reason {
  const seat = step.holders[place] ?? -1;
  const [name, letter] = [scene.name(seat), partLetter(place)];
  const worths = scene.worths(seat, step.parts.map(readPiece));
  const [now, before] = [worths?.[place], worths?.[step.before.indexOf(seat)]];
  const given = partLetter(step.before.indexOf(seat));
  let change = '';
  if (now && before) {
    change = now.equals(before)
      ? ` To them it is as good as ${given}${scene.aside(now)}, so they lose nothing.`
      : ` To them it is worth ${now.lt(before) ? 'less' : 'more'}${scene.aside(now)} than ${given} was${scene.aside(before)}.`;
  }
  if (seat === round?.cutter)
    return said(`${name}, who cut, takes another whole part, ${letter}.${change}`, seat);
  const hasMarked = round?.marks[place]?.some((mark) => mark.seat === seat);
  if (hasMarked)
    return {
      ...said(`${name} had marked ${letter} too, and takes it as trimmed.${change}`, seat),
      isKey: place === part,
    };
  const isBest = favouritesOf(worths ?? []).includes(place);
  return said(
    `${name} takes ${letter}, ${isBest ? 'a favourite of theirs' : 'their next best'}.${change}`,
    seat,
  );
}

export function tellNoEnvy(scene: Scene, step: Swap): Told {
  const exchange = exchangeOf(scene, step);
  const { title, bonuses } = exchange;
  const parts = step.parts.map(readPiece);
  const rows = scene.audience.seats.flatMap((seat) => {
    const worths = scene.worths(seat, parts);
    const totals = scene.worths(seat, scene.shares);
    const [part, own] = [worths?.[step.holders.indexOf(seat)], totals?.[seat]];
    if (!worths || !part || !own) return [];
    const gaps = step.holders.flatMap((envied, place) => {
      const [theirs, behind] = [totals?.[envied], worths[place]?.sub(part)];
      if (envied === seat || !theirs || !behind) return [];
      return { seat, envied, behind, ahead: own.sub(theirs).add(behind), lead: own.sub(theirs) };
    });
    // Of those whom the seat has fallen behind, the closest overall is the one to check.
    gaps.sort(
      (a, b) => Number(b.behind.gt(ZERO)) - Number(a.behind.gt(ZERO)) || a.lead.compare(b.lead),
    );
    return gaps.slice(0, 1);
  });

  const losers = rows.filter(({ behind }) => behind.gt(ZERO));
  const sums = losers.map(({ seat, envied, behind, ahead }) => {
    const [before, loss, after] = scene.difference(ahead, behind);
    const cushion = bonuses && bonusesOf(scene, bonuses, seat).toSpliced(bonuses.chosen, 1);
    const promise = cushion
      ? ` (their bonuses there promised at least ${scene.figure(sum(cushion))})`
      : '';
    return stressed(
      `In ${title}, ${scene.name(seat)} is now ${loss} behind ${scene.name(envied)}. The other rounds put ${scene.name(seat)} ${before} ahead${promise}. ${before} − ${loss} leaves a lead of ${after}.`,
      seat,
    );
  });
  const content = rows.filter((row) => !losers.includes(row)).map(({ seat }) => seat);
  return {
    sentence: `Does anyone envy now? Going by ${title} alone, ${losers.length > 0 ? `${scene.all(losers.map(({ seat }) => seat))} would` : 'someone might'}. Over all the rounds together, nobody does.`,
    reasons: [
      said(
        bonuses
          ? 'Everyone still has their best or next best part of that round, so falls behind by their bonus at most. The round was chosen so that the other three cover that.'
          : 'Whoever gave up the trimmed part falls behind its new holder by their smaller win at most, and their larger win covers that.',
      ),
      ...sums,
      ...(content.length > 0
        ? [
            said(
              `${scene.doing(content, 'has', 'each have')} a part of ${title} that is as good to them as any, and nothing to make up.`,
            ),
          ]
        : []),
    ],
    figures: {
      caption: 'What each whole share is now worth to each. Nobody’s own is beaten.',
      columns: scene.shares.map((_, seat) => `${scene.shortName(seat)}’s`),
      rows: rows.map(({ seat, lead }) => ({
        title: scene.name(seat),
        seat,
        cells: (scene.worths(seat, scene.shares) ?? []).map((worth, holder) => ({
          text: scene.writer([lead.gt(ZERO) ? lead : worth])(worth),
          ...(holder === seat && { look: 'lit' as const, note: 'own' }),
        })),
      })),
    },
    diagram: beforeAndAfter(step, exchange, false),
  };
}

export function tellGain(scene: Scene, step: Swap): Told {
  const exchange = exchangeOf(scene, step);
  const { round, part, bonuses } = exchange;
  const [holder, rival] = [step.before[part] ?? -1, step.holders[part] ?? -1];
  const seat = round?.cutter ?? -1;
  const [cutter, both] = [scene.name(seat), scene.all([holder, rival])];
  const [gain] = scene.worths(seat, [round?.trimmings[part] ?? []]) ?? [];
  const fresh = newDominations(
    scene,
    bonuses ? scene.audience.seats.filter((each) => each === seat) : undefined,
  );
  return {
    sentence: `What it achieves: ${both} now each hold a ${bonuses ? 'significant piece' : 'trimmed part'}, so ${cutter} is ahead of two people.`,
    reasons: [
      said(
        `In ${cutter}’s eyes, ${scene.name(rival)}’s new part is short by its trimming${scene.aside(gain)}. ${scene.name(holder)} still holds the other ${bonuses ? 'three significant pieces' : 'trimmed part'}.`,
        seat,
      ),
      ...fresh,
      ...(bonuses
        ? [
            said(
              `In any game, one more round at the latest lets ${cutter} dominate ${both}, whatever anyone answers: the new lead is at least half of what is left, and each round at least halves that. This keeps the number of rounds bounded.`,
            ),
          ]
        : []),
    ],
    figures: leadFigures(scene, bonuses ? [seat] : scene.audience.seats, true),
    diagram: beforeAndAfter(step, exchange, false),
  };
}
