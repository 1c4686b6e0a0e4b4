// A round dealt again: who moves, why nobody envies, and what it achieves.
import { ZERO, sum, type Exact } from '#shared/cake/number.ts';
import { readPiece } from '#shared/cake/piece.ts';
import { indices, item } from '#shared/lists.ts';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { partLetter } from '#shared/words.ts';
import { leadFigures, newDominations } from './leads.ts';
import { OWN, favouritesOf, heldDrawing, roundOf, worthFigures, type Round } from './parts.ts';
import { bonusesOf } from './permutation.ts';
import type { Scene, StepOf } from './scene.ts';
import { said, sentences, stressed, type Diagram, type Reason, type Told } from './told.ts';

type Swap = StepOf<'swap'>;

interface Exchange {
  round?: Round;
  /** The round's number, or a question mark if the record has no such round. */
  number: number | '?';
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
    number: round?.deal.round ?? '?',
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
    key: sentences(
      t('Outlined: changed hands. Nothing is cut again.'),
      starred.length > 0 && t('★: the significant piece.'),
    ),
    rows: [
      { title: t('Before', {}, 'an exchange'), boxes: round.boxes(step.before, starred) },
      { title: t('After', {}, 'an exchange'), boxes: after },
    ],
  };
}

export function tellSwap(scene: Scene, step: Swap): Told {
  const exchange = exchangeOf(scene, step);
  const { number, part, bonuses } = exchange;
  const parts = step.parts.map(readPiece);
  const moved = indices(parts.length)
    .filter((place) => step.holders[place] !== step.before[place] && item(parts, place).length > 0)
    .sort((a, b) => Number(b === part) - Number(a === part));
  const moves = moved.map((place) =>
    t('{letter} goes from {giver} to {taker}', {
      letter: partLetter(place),
      giver: scene.name(step.before[place]),
      taker: scene.name(step.holders[place]),
    }),
  );
  const twice = t(
    '{name} won the trimmed part twice, and gives up the win that matters less to them. The aim is that two people each hold one.',
    { name: scene.name(step.before[part]) },
  );
  return {
    sentence:
      moves.length > 0
        ? t('The parts of round {number} change hands: {moves}.', { number, moves: listed(moves) })
        : t('The parts of round {number} change hands.', { number }),
    reasons: [
      ...(bonuses || scene.steps[scene.index - 1]?.type === 'gains' ? [] : [said(twice)]),
      ...moved.map((place) => whyMoved(scene, step, exchange, place)),
      ...(scene.audience.isPlain
        ? [said(t('Counting all rounds together, still nobody prefers another’s share.'))]
        : []),
    ],
    figures: worthFigures(
      scene,
      step.holders.toSorted(),
      parts,
      (seat, place) => {
        if (step.holders[place] === seat)
          return {
            look: 'lit',
            note:
              step.before[place] === seat
                ? t('keeps', {}, 'beside a figure')
                : t('now', {}, 'beside a figure'),
          };
        return step.before[place] === seat ? { note: t('before', {}, 'beside a figure') } : {};
      },
      { round: number },
    ),
    diagram: beforeAndAfter(step, exchange, scene.audience.isPlain),
    drawing: heldDrawing(parts, step.holders),
  };
}

/** How a new part compares with the one given up for it, if the audience may see that. */
function changeOf(scene: Scene, worths: Exact[], taken: number, given: number): string | undefined {
  const [gained, lost] = [worths[taken], worths[given]];
  if (!gained || !lost) return undefined;
  const [letter, now, before] = [partLetter(given), scene.aside(gained), scene.aside(lost)];
  if (gained.equals(lost))
    return t('To them it is as good as {letter}{now}, so they lose nothing.', { letter, now });
  return gained.lt(lost)
    ? t('To them it is worth less{now} than {letter} was{before}.', { letter, now, before })
    : t('To them it is worth more{now} than {letter} was{before}.', { letter, now, before });
}

function whyMoved(scene: Scene, step: Swap, { round, part }: Exchange, place: number): Reason {
  const seat = step.holders[place] ?? -1;
  const [name, letter] = [scene.name(seat), partLetter(place)];
  const worths = scene.worths(seat, step.parts.map(readPiece)) ?? [];
  const change = changeOf(scene, worths, place, step.before.indexOf(seat));
  const because = (why: string): Reason => said(sentences(why, change), seat);
  if (seat === round?.cutter)
    return because(t('{name}, who cut, takes another whole part, {letter}.', { name, letter }));
  const hasMarked = round?.marks[place]?.some((mark) => mark.seat === seat);
  if (hasMarked)
    return {
      ...because(t('{name} had marked {letter} too, and takes it as trimmed.', { name, letter })),
      isKey: place === part,
    };
  return because(
    favouritesOf(worths).includes(place)
      ? t('{name} takes {letter}, a favourite of theirs.', { name, letter })
      : t('{name} takes {letter}, their next best.', { name, letter }),
  );
}

export function tellNoEnvy(scene: Scene, step: Swap): Told {
  const exchange = exchangeOf(scene, step);
  const { number, bonuses } = exchange;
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
    const promised = bonuses
      ? [sum(bonusesOf(scene, bonuses, seat).toSpliced(bonuses.chosen, 1))]
      : [];
    const [before, loss, after, cushion] = scene.difference(ahead, behind, ...promised);
    const name = scene.name(seat);
    return stressed(
      sentences(
        t('In round {number}, {name} is now {loss} behind {envied}.', {
          number,
          name,
          loss,
          envied: scene.name(envied),
        }),
        cushion
          ? t(
              'The other rounds put {name} {before} ahead (their bonuses there promised at least {cushion}).',
              { name, before, cushion },
            )
          : t('The other rounds put {name} {before} ahead.', { name, before }),
        t('{before} − {loss} leaves a lead of {after}.', { before, loss, after }),
      ),
      seat,
    );
  });
  const content = rows.filter((row) => !losers.includes(row)).map(({ seat }) => seat);
  return {
    sentence: t(
      'Does anyone envy now? Going by round {number} alone, {count, plural, =0 {someone might} other {{names} would}}. Over all the rounds together, nobody does.',
      { number, count: losers.length, names: scene.all(losers.map(({ seat }) => seat)) },
    ),
    reasons: [
      said(
        bonuses
          ? t(
              'Everyone still has their best or next best part of that round, so falls behind by their bonus at most. The round was chosen so that the other three cover that.',
            )
          : t(
              'Whoever gave up the trimmed part falls behind its new holder by their smaller win at most, and their larger win covers that.',
            ),
      ),
      ...sums,
      ...(content.length > 0
        ? [
            said(
              t(
                '{names} {count, plural, one {has} other {each have}} a part of round {number} that is as good to them as any, and nothing to make up.',
                { names: scene.all(content), count: content.length, number },
              ),
            ),
          ]
        : []),
    ],
    figures: {
      caption: t('What each whole share is now worth to each. Nobody’s own is beaten.'),
      columns: scene.shares.map((_, seat) => t('{name}’s', { name: scene.shortName(seat) })),
      rows: rows.map(({ seat, lead }) => ({
        title: scene.name(seat),
        seat,
        cells: (scene.worths(seat, scene.shares) ?? []).map((worth, holder) => ({
          text: scene.writer([lead.gt(ZERO) ? lead : worth])(worth),
          ...(holder === seat && OWN),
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
    sentence: bonuses
      ? t(
          'What it achieves: {both} now each hold a significant piece, so {cutter} is ahead of two people.',
          { both, cutter },
        )
      : t(
          'What it achieves: {both} now each hold a trimmed part, so {cutter} is ahead of two people.',
          { both, cutter },
        ),
    reasons: [
      said(
        sentences(
          t('In {cutter}’s eyes, {rival}’s new part is short by its trimming{worth}.', {
            cutter,
            rival: scene.name(rival),
            worth: scene.aside(gain),
          }),
          bonuses
            ? t('{holder} still holds the other three significant pieces.', {
                holder: scene.name(holder),
              })
            : t('{holder} still holds the other trimmed part.', { holder: scene.name(holder) }),
        ),
        seat,
      ),
      ...fresh,
      ...(bonuses
        ? [
            said(
              t(
                'In any game, one more round at the latest lets {cutter} dominate {both}, whatever anyone answers: the new lead is at least half of what is left, and each round at least halves that. This keeps the number of rounds bounded.',
                { cutter, both },
              ),
            ),
          ]
        : []),
    ],
    figures: leadFigures(scene, bonuses ? [seat] : scene.audience.seats, true),
    diagram: beforeAndAfter(step, exchange, false),
  };
}
