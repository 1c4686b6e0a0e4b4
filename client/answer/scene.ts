// What a prompt and its draft look like, and the words that go with them.
import { readNumber, type Exact } from '#shared/cake/number.ts';
import { cutAt, leftOf, readPiece, rightOf, slice, type Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import type { TaskView } from '#shared/wire/view.ts';
import { partLetter } from '#shared/words.ts';
import { ASIDE_LOOK, partLayer, type Layer } from '../cake/ground.ts';
import type { MovableKnife } from '../cake/knife-moves.ts';
import { byQuestion, knivesOf, sharesOf, stretchesOf, type Draft } from './draft.ts';
import { choiceWords, knifeWords } from './task-words.ts';

export interface NamedLayer extends Layer {
  name: string;
}

/** One thing to do on one magnified strip. A prompt has one or more. */
export interface Exercise {
  /** What is magnified. */
  piece: Piece;
  /** Drawn on the strip. */
  parts: NamedLayer[];
  /** Listed under it: what the person is weighing. */
  compared: NamedLayer[];
  knives: MovableKnife[];
  /** For sharing out: each compared part's share. */
  shares?: Exact[];
  setShares?: (shares: Exact[]) => void;
  heading?: string;
}

export interface Scene {
  title: string;
  why: string;
  /** Said of the compared parts in the preview. */
  claim: string;
  exercises: Exercise[];
}

export const named = (piece: Piece, part: number): NamedLayer => ({
  ...partLayer(piece, part),
  name: t('Part {letter}', { letter: partLetter(part) }),
});

export function sceneOf(task: TaskView, draft: Draft): Scene {
  if (task.kind === 'cut') return cutScene(task, draft);
  return task.kind === 'trim' ? trimScene(task, draft) : shareScene(task, draft);
}

function cutScene(task: Extract<TaskView, { kind: 'cut' }>, draft: Draft): Scene {
  const piece = readPiece(task.piece);
  const knives = knivesOf(draft, (query) =>
    draft.answers.length > 1 ? t('Knife {number}', { number: query + 1 }) : t('Knife'),
  );
  const asked = [...draft.answers];
  const positions = task.knives.map((known) =>
    known === null ? item(asked.splice(0, 1), 0) : readNumber(known),
  );
  const parts = cutAt(piece, positions).map(named);
  if (task.aim) {
    const { names = [], ...words } = knifeWords(task.aim);
    const sides = parts.map((part, side) => ({ ...part, name: names[side] ?? part.name }));
    return { ...words, exercises: [{ piece, parts: sides, compared: sides, knives }] };
  }
  return {
    title: t(
      'Move the {knives, plural, one {knife} other {knives}} until the {parts, plural, =2 {two} =3 {three} =4 {four} other {#}} parts are equally good to you',
      { knives: knives.length, parts: parts.length },
    ),
    why: t(
      'You could end up with any of them, so make them all just as good. They need not be the same size.',
    ),
    claim: t('You would be just as happy with any one of these:'),
    exercises: [{ piece, parts, compared: parts, knives }],
  };
}

function trimScene(task: Extract<TaskView, { kind: 'trim' }>, draft: Draft): Scene {
  const trims = task.trims.filter(({ at }) => at === null);
  const knives = knivesOf(draft, (query) =>
    t('Knife on {part}', { part: partLetter(item(trims, query).part) }),
  );
  const headings = trims.map(({ part, like }) =>
    t('Shorten part {part} until it is only as good as part {like}', {
      part: partLetter(part),
      like: partLetter(like),
    }),
  );
  const exercises = trims.map(({ part, like }, query): Exercise => {
    const piece = readPiece(item(task.parts, part));
    const knife = item(knives, query);
    const kept = {
      ...named(rightOf(piece, knife.position), part),
      name: t('Part {letter}, shortened', { letter: partLetter(part) }),
    };
    return {
      piece,
      parts: [
        { piece: leftOf(piece, knife.position), look: ASIDE_LOOK, name: t('Set aside') },
        kept,
      ],
      compared: [kept, named(readPiece(item(task.parts, like)), like)],
      knives: [knife],
      heading: trims.length > 1 ? headings[query] : undefined,
    };
  });
  return {
    title: trims.length > 1 ? t('Shorten the two parts you like best') : item(headings, 0),
    why: t(
      'Others may want the same part. Once it is shortened you will not mind who gets it, and what is set aside is divided later.',
    ),
    claim: t('You would be just as happy with either of these:'),
    exercises,
  };
}

const SHARE_REASONS = {
  blocks: t('The plan is made from these.'),
  parts: t('Someone has cut these parts, and we need to know which you like best.'),
  trimmings: t(
    'A bit has been trimmed off, to be divided next, and we need to know how much it matters to you.',
  ),
  leftover: t('You are about to cut what is left, so we need to know how much it matters to you.'),
  rest: t(
    'Your next question is about what is still in play, so we need to know how much it matters to you.',
  ),
};

function shareScene(task: Extract<TaskView, { kind: 'share' }>, draft: Draft): Scene {
  const parts = task.parts.map(readPiece);
  const exercises = byQuestion(draft).map(({ question, first, own }, index, all): Exercise => {
    const compared = stretchesOf(question).map((stretch): NamedLayer => {
      const part = parts.findIndex((each) => slice(each, ...stretch).length > 0);
      if (task.about === 'leftover') {
        return part < 0
          ? { ...named([stretch], 0), label: undefined, name: t('Handed out') }
          : { piece: [stretch], look: ASIDE_LOOK, name: t('Left over') };
      }
      if (task.about === 'rest') {
        return part < 0
          ? { piece: [stretch], look: ASIDE_LOOK, name: t('Not in this question') }
          : { ...named([stretch], 0), label: undefined, name: t('Still in play') };
      }
      if (part < 0) return { piece: [stretch], look: ASIDE_LOOK, name: t('Trimmed off') };
      const isWhole = item(parts, part).every(
        ([from, to]) => from.equals(stretch[0]) && to.equals(stretch[1]),
      );
      const whole = named([stretch], part);
      return isWhole
        ? whole
        : { ...whole, name: t('Some of part {letter}', { letter: partLetter(part) }) };
    });
    return {
      piece: [[question.from, question.to]],
      parts: compared,
      compared,
      knives: [],
      shares: sharesOf(question, own),
      setShares: (shares) => {
        const values = shares.slice(0, -1).map((share) => share.mul(question.worth));
        draft.change(draft.answers.toSpliced(first, own.length, ...values));
      },
      heading:
        all.length > 1
          ? t('Stretch {number} of {count}', { number: index + 1, count: all.length })
          : undefined,
    };
  });
  const choice = task.choice && choiceWords(task.choice);
  const how =
    exercises.length > 1
      ? t('Drag the bars to split 100% among the parts, one stretch at a time.')
      : t('Drag the bars to split 100% among the parts.');
  return {
    title: choice?.title ?? t('How much is each part worth to you?'),
    why: `${choice?.why ?? SHARE_REASONS[task.about]} ${how}`,
    claim: t('Of their combined worth to you, each has:'),
    exercises,
  };
}
