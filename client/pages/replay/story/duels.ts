// The steps that only the protocol of Amanatidis et al. has: leaving a contest, and weighing two duels.
import { readPiece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { indices } from '#shared/lists.ts';
import { partLetter } from '#shared/words.ts';
import { leadFigures, shownSum } from './leads.ts';
import { heldDrawing, partsDrawing, rankingOf, roundOf, worthFigures } from './parts.ts';
import type { Scene, StepOf } from './scene.ts';
import { said, sentences, stressed, type Reason, type Told } from './told.ts';

/** Those of the present round, so far. */
export function withdrawalsOf({ steps, index, step }: Scene): StepOf<'withdraw'>[] {
  return steps
    .slice(0, index + 1)
    .filter((each) => each.type === 'withdraw')
    .filter(({ round }) => round === step.round);
}

export function tellWithdrawal(scene: Scene, step: StepOf<'withdraw'>): Told {
  const { seat, reason } = step;
  const parts = step.parts.map(readPiece);
  const [name, letter] = [scene.name(seat), partLetter(step.part ?? 0)];
  const gone = withdrawalsOf(scene).map((each) => each.seat);
  const valuers = scene.inRound('value')?.seats ?? [];
  const rivals = (reason === 'done' ? indices(scene.shares.length) : valuers).filter(
    (other) => other !== seat && (reason === 'done' || !gone.includes(other)),
  );
  const sums = (leader: number, others: number[]): Reason[] => {
    const sum = shownSum(scene, leader, others);
    if (!sum) return [];
    const text = t('{name} dominates {others}: {sum}.', {
      name: scene.name(leader),
      others: scene.all(others),
      sum,
    });
    return [stressed(text, leader)];
  };
  const told = {
    ahead: t(
      '{name} is too far ahead of {rivals} to mind what they get, and will pick after them.',
      { name, rivals: scene.all(rivals), count: rivals.length },
    ),
    dominated: t(
      '{name} takes {letter} whole: {rivals} {count, plural, one {is} other {are}} too far ahead of {name} to mind.',
      { name, letter, rivals: scene.all(rivals), count: rivals.length },
    ),
    unrivalled: t('{name} takes {letter} whole, since no rival has it among their best two.', {
      name,
      letter,
    }),
    done: t(
      '{name} would not envy anyone, even if they got all that is left. So the other three share it.',
      { name },
    ),
  };
  const drawing = reason === 'done' ? undefined : partsDrawing(parts);
  const fewer = said(
    t(
      'With fewer in the contest, fewer marks are needed. That is how this method saves questions.',
    ),
  );
  if (reason === 'unrivalled') {
    const figures = worthFigures(scene, valuers, parts, (each, part, worths) => {
      if (each === seat)
        return part === step.part ? { look: 'lit', note: t('takes', {}, 'beside a figure') } : {};
      const taken = withdrawalsOf(scene)
        .slice(0, -1)
        .map((earlier) => earlier.part);
      const best = rankingOf(worths)
        .filter((free) => !taken.includes(free))
        .slice(0, 2);
      return rivals.includes(each) && best.includes(part)
        ? { note: t('top two', {}, 'beside a figure') }
        : {};
    });
    return { sentence: told[reason], reasons: [fewer], figures, drawing };
  }
  const leaders = reason === 'dominated' ? rivals : [seat];
  return {
    sentence: told[reason],
    reasons: [
      ...leaders.flatMap((leader) => sums(leader, leader === seat ? rivals : [seat])),
      ...(drawing ? [fewer] : []),
    ],
    figures: scene.audience.isPlain ? undefined : leadFigures(scene, leaders),
    drawing,
  };
}

export function tellGains(scene: Scene, { holder, rival, deals, chosen }: StepOf<'gains'>): Told {
  const [name, other] = [scene.name(holder), scene.name(rival)];
  const rounds = deals.flatMap((deal) => roundOf(scene, deal) ?? []);
  const gains = rounds.flatMap(({ parts, deal }) => {
    const pair = [holder, rival].map((seat) => parts[deal.holders.indexOf(seat)] ?? []);
    const [own, theirs] = scene.worths(holder, pair) ?? [];
    if (!own || !theirs || scene.audience.isPlain) return [];
    const [first, second, gain] = scene.difference(own, theirs);
    return said(
      t('In round {round}, {name} gained {first} − {second} = {gain} on {other}.', {
        round: deal.round,
        name,
        first,
        second,
        gain,
        other,
      }),
      holder,
    );
  });
  const { parts = [], holders = [] } = deals[chosen] ?? {};
  return {
    sentence: sentences(
      t('Twice in a row, {name} won the part that {other} wanted too.', { name, other }),
      chosen === 0
        ? t('The first of those rounds will be handed out again.')
        : t('The second of those rounds will be handed out again.'),
    ),
    reasons: [
      said(
        t(
          'The other two get ahead only of whoever holds a trimmed part. To finish, they must be ahead of both.',
        ),
      ),
      ...gains,
      stressed(
        t('{name} gives up the win that matters less to them. The other win makes up for it.', {
          name,
        }),
        holder,
      ),
    ],
    diagram: {
      key: t('Grey: trimmed off. Outlined: the win that is given up.'),
      rows: rounds.map((round, place) => ({
        title: t('Round {round}', { round: round.deal.round }),
        boxes: round.boxes().map((box, part) => ({
          ...box,
          isLit: place === chosen && round.deal.holders[part] === holder,
        })),
      })),
    },
    drawing: heldDrawing(parts.map(readPiece), holders),
  };
}
