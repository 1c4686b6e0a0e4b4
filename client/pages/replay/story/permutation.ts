// Why a cutter who is stuck has one round dealt again, and which round that is.
import { ZERO, larger, sum, type Exact } from '#shared/cake/number.ts';
import { readPiece, type Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { indices, item } from '#shared/lists.ts';
import { partLetter } from '#shared/words.ts';
import { DOMINATION, dominatedBy, leadFigures } from './leads.ts';
import { OWN, heldDrawing, roundOf, worthFigures } from './parts.ts';
import type { Scene, StepOf } from './scene.ts';
import {
  said,
  sentences,
  stressed,
  type Cell,
  type Diagram,
  type Reason,
  type Told,
} from './told.ts';

type Bonuses = StepOf<'bonuses'>;

/** The seat's own part and the best of the others, if the audience may see them. */
function ownAndBest(
  scene: Scene,
  seat: number,
  parts: Piece[],
  holders: number[],
): { own: Exact; best: Exact } | undefined {
  const worths = scene.worths(seat, parts);
  const mine = holders.indexOf(seat);
  const own = worths?.[mine];
  return own && { own, best: worths.toSpliced(mine, 1).reduce(larger, ZERO) };
}

/** One for each round, or none if the audience may not see them. */
export function bonusesOf(scene: Scene, { deals }: Bonuses, seat: number): Exact[] {
  const bonuses = deals.flatMap(({ parts, holders }) => {
    const found = ownAndBest(scene, seat, parts.map(readPiece), holders);
    return found ? found.own.sub(found.best) : [];
  });
  return bonuses.length === deals.length ? bonuses : [];
}

/** Rounds are called by their numbers in the whole game. */
export function roundNumber({ round, deals }: Bonuses, place: number): number {
  return round - deals.length + place + 1;
}

function roundsDiagram(scene: Scene, step: Bonuses, places: number[]): Diagram {
  return {
    key: t(
      'Grey: trimmed off. ★: the significant piece, the part whose trimming {cutter}, the cutter, values most.',
      { cutter: scene.name(step.cutter) },
    ),
    rows: places.flatMap((place) => {
      const deal = step.deals[place];
      const starred = deal?.holders.indexOf(step.holder) ?? -1;
      const boxes = deal && roundOf(scene, deal)?.boxes(deal.holders, [starred]);
      if (!boxes) return [];
      return {
        title: t('Round {round}', { round: roundNumber(step, place) }),
        boxes: boxes.map((box, part) => ({ ...box, isLit: part === starred })),
      };
    }),
  };
}

export function tellProblem(scene: Scene, step: Bonuses): Told {
  const [cutter, holder] = [scene.name(step.cutter), scene.name(step.holder)];
  const lucky = dominatedBy(scene, step.cutter).filter((seat) => seat !== step.holder);
  return {
    sentence: t(
      'The problem: {cutter}, the cutter, needs to dominate two people, but all four significant pieces went to {holder}.',
      { cutter, holder },
    ),
    reasons: [
      said(DOMINATION),
      stressed(
        lucky.length > 0
          ? t(
              'As it happens, smaller trimmings let {cutter} dominate {others} too. The protocol does not count on such luck, and makes sure.',
              { cutter, others: scene.all(lucky) },
            )
          : t(
              'Four rounds have made sure of {holder} alone, and more rounds might go the same way.',
              { holder },
            ),
      ),
      said(
        scene.record.protocol === 'amanatidis-4'
          ? t(
              'Why two? Trimming could go on for ever. But once the cutter dominates two people, a few more rounds are sure to finish.',
            )
          : t(
              'Why two? Trimming could go on for ever, though a round without a contest may end it sooner. Someone who dominates two others no longer minds what those two get. Once that holds for everyone, one last cut is sure to finish it.',
            ),
      ),
      said(
        t(
          '{cutter} cuts equal parts and keeps a whole one, so gains only on those who take a trimmed part. Whoever takes a significant piece ★ ends up dominated by {cutter}.',
          { cutter },
        ),
        step.cutter,
      ),
    ],
    figures: leadFigures(scene, [step.cutter]),
    diagram: roundsDiagram(scene, step, indices(step.deals.length)),
  };
}

export function tellIdea(scene: Scene, step: Bonuses): Told {
  const [cutter, holder] = [scene.name(step.cutter), scene.name(step.holder)];
  const deal = step.deals[step.chosen];
  const round = deal && roundOf(scene, deal);
  const sentence = t(
    'The idea: go back to one of those rounds, and give its significant piece to someone else. Then {cutter} gains on a second person.',
    { cutter },
  );
  if (!round) return { sentence, reasons: [] };

  const { holders } = round.deal;
  const part = holders.indexOf(step.holder);
  const rival = round.marks[part]?.find(({ seat }) => seat !== step.holder)?.seat;
  const found = ownAndBest(scene, step.holder, round.parts, holders);
  const [own, best, bonus] = found ? scene.difference(found.own, found.best) : [];
  const number = roundNumber(step, step.chosen);
  return {
    sentence,
    reasons: [
      said(
        t(
          'There is always a taker, since a part is trimmed only when two people mark it. Take round {number}, which the next step will choose. There {rival} marked {letter} too, and it was cut no further than their mark, so it is still as good to them as the part that they could fall back on.',
          { number, rival: scene.name(rival), letter: partLetter(part) },
        ),
        rival,
      ),
      said(
        t(
          'The catch: {holder} would drop to their next best part, and could envy the new holder.',
          { holder },
        ),
        step.holder,
      ),
      stressed(
        sentences(
          t('Call what you could lose in a round your bonus: your own part less the next best.'),
          found &&
            t('{holder}’s bonus in round {number} is {own} − {best} = {bonus}.', {
              holder,
              number,
              own,
              best,
              bonus,
            }),
        ),
      ),
      said(
        t(
          'A bonus is also a cushion: each round puts you ahead of everybody by at least that much.',
        ),
      ),
    ],
    figures: worthFigures(
      scene,
      holders.filter((seat) => seat !== step.cutter).sort(),
      round.parts,
      (seat, place, worths) => {
        if (holders[place] === seat) return OWN;
        const others = worths.filter((_, other) => holders[other] !== seat);
        return others.every((worth) => worth.lte(item(worths, place)))
          ? { note: t('next best', {}, 'beside a figure') }
          : {};
      },
      { round: number, isTrimmed: true },
    ),
    diagram: roundsDiagram(scene, step, [step.chosen]),
  };
}

export function tellBonuses(scene: Scene, step: Bonuses): Told {
  const [cutter, holder] = [scene.name(step.cutter), scene.name(step.holder)];
  const chosen = roundNumber(step, step.chosen);
  if (scene.audience.isPlain) {
    const { parts = [], holders = [] } = step.deals[step.chosen] ?? {};
    return {
      sentence: t(
        '{holder} keeps getting the trimmed part. To get to an end, the parts of round {chosen} will be handed out again.',
        { holder, chosen },
      ),
      reasons: [
        said(
          t(
            'That will put {cutter} safely ahead of a second person, which is what it takes to stop trimming.',
            { cutter },
          ),
        ),
        said(
          t(
            'Round {chosen} is chosen because what anyone can lose there, the other rounds make up for.',
            { chosen },
          ),
        ),
      ],
      drawing: heldDrawing(parts.map(readPiece), holders),
    };
  }

  const seats = scene.audience.seats.filter((seat) => seat !== step.cutter);
  const columns = seats
    .map((seat) => ({ seat, bonuses: bonusesOf(scene, step, seat) }))
    .filter(({ bonuses }) => bonuses.length > 0);
  const rest = (bonuses: Exact[], place: number): Exact => sum(bonuses.toSpliced(place, 1));
  const vetoes = columns.flatMap(({ seat, bonuses }): Reason[] =>
    bonuses.flatMap((bonus, place) => {
      if (bonus.lte(rest(bonuses, place))) return [];
      const write = scene.writer([bonus, rest(bonuses, place)], (rounded) =>
        rounded(bonus).gt(rounded(rest(bonuses, place))),
      );
      return said(
        t(
          '{name} cannot spare round {round}: its bonus, {bonus}, is more than their other three together, {others}.',
          {
            name: scene.name(seat),
            round: roundNumber(step, place),
            bonus: write(bonus),
            others: write(rest(bonuses, place)),
          },
        ),
        seat,
      );
    }),
  );
  return {
    sentence: t(
      'Which round? Round {chosen}, the first in which nobody’s bonus is more than their other three bonuses together.',
      { chosen },
    ),
    reasons: [
      said(
        t(
          'Dealing a round again can move anyone but the cutter to their next best part. So everyone’s other three bonuses must cover that round’s, or they could end up envious.',
        ),
      ),
      ...vetoes,
      stressed(
        t(
          'Some round is always left. Only your largest bonus can outweigh the rest, so each person rules out one round at most. Three people cannot rule out four rounds: that is why there are four.',
        ),
      ),
      said(
        t('{cutter}, the cutter, keeps a whole part and has nothing to lose.', { cutter }),
        step.cutter,
      ),
    ],
    figures: {
      caption: t('Bonuses: own part less the next best, by each one’s own values'),
      columns: step.deals.map((_, place) => {
        const round = roundNumber(step, place);
        return place === step.chosen
          ? t('Round {round}, chosen', { round })
          : t('Round {round}', { round });
      }),
      rows: columns.map(({ seat, bonuses }) => ({
        title: scene.name(seat),
        seat,
        cells: bonuses.map((bonus, place): Cell => {
          const [text, others] = [scene.figure(bonus), rest(bonuses, place)];
          if (bonus.gt(others))
            return { text, look: 'bad', note: t('rules it out', {}, 'beside a figure') };
          return place === step.chosen
            ? { text, look: 'lit', note: t('other three: {sum}', { sum: scene.figure(others) }) }
            : { text };
        }),
      })),
    },
    diagram: roundsDiagram(scene, step, [step.chosen]),
  };
}
