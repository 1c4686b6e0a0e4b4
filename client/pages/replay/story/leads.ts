// Domination: who is so far ahead of whom that what is left no longer matters.
import { ZERO, type Exact } from '#shared/cake/number.ts';
import { union } from '#shared/cake/piece.ts';
import { indices, item } from '#shared/lists.ts';
import { t } from '#shared/language/message.ts';
import { partLetter } from '#shared/words.ts';
import { ASIDE_LOOK } from '../../../cake/ground.ts';
import { Round } from './parts.ts';
import type { Scene, StepOf } from './scene.ts';
import {
  said,
  sentences,
  stressed,
  type Cell,
  type Figures,
  type Reason,
  type Told,
} from './told.ts';

export const DOMINATION = t(
  'You dominate someone when your lead over them is at least all that is left: they could get all of it, and you would still not envy them.',
);

/** Empty for a seat whose answers are not shown. */
export function dominatedBy(scene: Scene, seat: number): number[] {
  const ledger = scene.ledger(seat);
  if (!ledger) return [];
  const own = ledger.least(item(scene.shares, seat));
  return scene.shares.flatMap((share, other) =>
    other !== seat && ledger.most(union(share, scene.leftover)).lte(own) ? other : [],
  );
}

export function newlyDominatedBy(scene: Scene, seat: number): number[] {
  const before = dominatedBy(scene.at(scene.index - 1), seat);
  return dominatedBy(scene, seat).filter((other) => !before.includes(other));
}

/** The sum behind the narrowest of a seat's dominations. */
function dominationSum(scene: Scene, seat: number, others: number[]): string {
  const ledger = scene.ledger(seat);
  const withLeftover = (other: number): Exact =>
    ledger?.most(union(item(scene.shares, other), scene.leftover)) ?? ZERO;
  const closest = item(
    others.toSorted((a, b) => withLeftover(b).compare(withLeftover(a))),
    0,
  );
  const [mine, theirs] = [item(scene.shares, seat), item(scene.shares, closest)];
  const [own, share, left] = scene.worths(seat, [mine, theirs, scene.leftover]) ?? [];
  const other = scene.name(closest);
  if (!own || !share || !left)
    return t(
      'own share {own} ≥ {most}, the most that {other}’s and all that is left are worth together',
      {
        own: scene.figure(ledger?.least(mine) ?? ZERO),
        most: scene.figure(withLeftover(closest)),
        other,
      },
    );
  const write = scene.writer([left], (rounded) =>
    rounded(own).gte(rounded(share).add(rounded(left))),
  );
  return t('own share {own} ≥ {other}’s {theirs} + {left} left', {
    own: write(own),
    other,
    theirs: write(share),
    left: write(left),
  });
}

/** The same, unless the audience is spared figures, or cannot see that the seat dominates them all. */
export function shownSum(scene: Scene, seat: number, others: number[]): string | undefined {
  if (scene.audience.isPlain || others.length === 0) return undefined;
  const dominated = dominatedBy(scene, seat);
  return others.every((other) => dominated.includes(other))
    ? dominationSum(scene, seat, others)
    : undefined;
}

/** Each seat's lead over each other seat, beside what is left. */
export function leadFigures(scene: Scene, seats: readonly number[], marksNew = false): Figures {
  const { shares, leftover, name } = scene;
  return {
    caption: t('Each one’s lead, by their own values: own share less the other’s'),
    columns: [
      ...shares.map((_, seat) => t('over {name}', { name: scene.shortName(seat) })),
      t('All that is left'),
    ],
    rows: seats.flatMap((seat) => {
      const worths = scene.worths(seat, [...shares, leftover]);
      if (!worths) return [];
      const fresh = marksNew ? newlyDominatedBy(scene, seat) : [];
      const left = item(worths, -1);
      const cells = shares.map((_, other): Cell => {
        if (other === seat) return { text: '–' };
        const lead = item(worths, seat).sub(item(worths, other));
        const text = scene.figure(lead);
        if (lead.lt(left)) return { text };
        return {
          text,
          look: 'lit',
          note: fresh.includes(other)
            ? t('new', {}, 'beside a figure')
            : t('dominates', {}, 'beside a figure'),
        };
      });
      return { title: name(seat), seat, cells: [...cells, { text: scene.figure(left) }] };
    }),
  };
}

export function newDominations(scene: Scene, seats = scene.audience.seats): Reason[] {
  return seats.flatMap((seat) => {
    const fresh = newlyDominatedBy(scene, seat);
    if (fresh.length === 0) return [];
    return stressed(
      t('{name} now dominates {others}: {sum}.', {
        name: scene.name(seat),
        others: scene.all(fresh),
        sum: dominationSum(scene, seat, fresh),
      }),
      seat,
    );
  });
}

export function tellLeads(scene: Scene, step: StepOf<'deal'>): Told {
  const round = new Round(scene, step);
  const { seats } = scene.audience;
  const fresh = newDominations(scene);
  const significant =
    step.chapter === 'core' ||
    (step.chapter === 'phase-one' && round.cutter === scene.record.roles?.[0])
      ? round.significant
      : [];
  const news = fresh.length > 0 ? t('There is a new domination.') : t('No new domination shows.');
  return {
    sentence: sentences(
      t('Nobody envies anyone so far, but the trimmings are left.'),
      seats.length > 0 ? news : t('Who still cares where they go?'),
    ),
    reasons: [
      said(DOMINATION),
      ...significant.slice(0, 1).map((part) => whySignificant(scene, round, part)),
      ...fresh,
    ],
    figures: leadFigures(scene, seats, true),
    diagram: {
      key: sentences(
        t('Grey: what is left.'),
        significant.length > 0 && t('★: the significant piece.'),
      ),
      rows: [{ boxes: round.boxes(step.holders, significant) }],
    },
  };
}

function whySignificant(scene: Scene, round: Round, part: number): Reason {
  const [cutter, holder] = [round.cutter, round.deal.holders[part]].map(scene.name);
  const [worth] = scene.worths(round.cutter ?? -1, [item(round.trimmings, part)]) ?? [];
  const reach =
    round.trimmed.length > 1
      ? t(
          'That is at least half of what is left, which {cutter}’s next round would at least halve.',
          { cutter },
        )
      : t('Nothing else was trimmed, so that is as much as all that is left.');
  return said(
    sentences(
      t(
        '★ {letter} is the significant piece: the one whose trimming the cutter values most{worth}. {cutter}’s own part is whole, so {cutter} gains that much on {holder}.',
        { letter: partLetter(part), worth: scene.aside(worth), cutter, holder },
      ),
      reach,
    ),
    round.cutter,
  );
}

/** Why someone outside the line needs nothing of what is left. */
function whyOutside(scene: Scene, seat: number, line: number[]): Reason {
  const [name, others] = [scene.name(seat), scene.all(line)];
  return said(
    scene.audience.isPlain
      ? t(
          '{name} is so far ahead of {others} that what is left cannot close the gap, and so needs none of it.',
          { name, others },
        )
      : t(
          '{name} dominates {others}, and so needs none of it{sum, select, hidden {} other {: {sum}}}.',
          { name, others, sum: shownSum(scene, seat, line) ?? 'hidden' },
        ),
    seat,
  );
}

/** Why someone in the line does not mind those who pick `earlier`. */
function whyInLine(scene: Scene, seat: number, earlier: number[]): Reason {
  const [name, others, count] = [scene.name(seat), scene.all(earlier), earlier.length];
  if (count === 0) return said(t('{name} picks first, and so will envy nobody.', { name }), seat);
  return said(
    scene.audience.isPlain
      ? t(
          '{name} is so far ahead of {others} that what is left cannot close the gap, and so can let them pick first.',
          { name, others, count },
        )
      : t(
          '{name} dominates {others}, and so can let them pick first{sum, select, hidden {} other {: {sum}}}.',
          { name, others, count, sum: shownSum(scene, seat, earlier) ?? 'hidden' },
        ),
    seat,
  );
}

export function tellLine(scene: Scene, { seats: line }: StepOf<'line'>): Told {
  const [last, pickers] = [scene.name(line.at(-1)), line.slice(0, -1)];
  const outside = indices(scene.shares.length).filter((seat) => !line.includes(seat));
  return {
    sentence:
      pickers.length === 0
        ? t('Nobody would envy {last} even with all that is left, so it goes to them.', { last })
        : t(
            'The end is in reach. {last} will cut what is left into {parts} parts, {pickers} {count, plural, one {will pick} other {will pick in that order}}, and {last} will take the last.',
            { last, parts: line.length, pickers: scene.all(pickers), count: pickers.length },
          ),
    reasons: [
      ...outside.map((seat) => whyOutside(scene, seat, line)),
      ...pickers.map((seat, place) => whyInLine(scene, seat, line.slice(0, place))),
      ...(pickers.length > 0
        ? [
            said(
              t('{last} makes the parts equal, and so is content with any.', { last }),
              line.at(-1),
            ),
          ]
        : []),
    ],
    figures: scene.audience.isPlain ? undefined : leadFigures(scene, scene.audience.seats),
    drawing: { focus: scene.leftover, layers: [{ piece: scene.leftover, look: ASIDE_LOOK }] },
  };
}
