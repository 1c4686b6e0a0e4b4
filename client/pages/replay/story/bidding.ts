// The steps in which people mark a fair share on one stretch, or let another's mark pass.
import { readNumber, toFloat } from '#shared/cake/number.ts';
import { leftOf, readPiece, rightOf, union, widthOf, type Piece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { boundsFigures, partsDrawing } from './parts.ts';
import type { Scene, StepOf } from './scene.ts';
import { said, stressed, type Told } from './told.ts';

/** How many have yet to get their share. */
const waiting = (scene: Scene): number => scene.inRound('bids')?.aim.among ?? scene.shares.length;

/** What the markers are asked for, and why that much. */
function biddingOf(
  scene: Scene,
  { aim, marks, round }: StepOf<'bids'>,
): { sentence: string; why: string } {
  const { purpose, share, among } = aim;
  const [names, count] = [scene.all(marks.map(({ seat }) => seat)), marks.length];
  const fraction = 2 * share === among ? 'half' : `${share}/${among}`;
  const stretch = round > 1 ? 'part' : 'whole';
  const why = t(
    '{among, plural, one {# person is} other {# people are}} to share {stretch, select, whole {the whole} other {this stretch}}, so {fraction, select, half {half} other {{fraction}}} of it is fair for {share, plural, one {one} other {# of them}}.',
    { among, stretch, fraction, share },
  );
  if (purpose === 'claim')
    return {
      why,
      sentence: t(
        '{names} marks where {fraction, select, half {half} other {{fraction}}} of {stretch, select, whole {the whole} other {this stretch}} ends, by their own values, and claims everything up to there.',
        { names, fraction, stretch },
      ),
    };
  if (purpose === 'diminish')
    return {
      why,
      sentence: t(
        '{names} finds the claim too good, and takes it over by shortening it to where {fraction, select, half {half} other {{fraction}}} of {stretch, select, whole {the whole} other {this stretch}} ends, by their own values.',
        { names, fraction, stretch },
      ),
    };
  return {
    why,
    sentence: t(
      '{names} {count, plural, one {marks} other {each mark}} where {fraction, select, half {half} other {{fraction}}} of {stretch, select, whole {the whole} other {this stretch}} ends, by their own values.',
      { names, count, fraction, stretch },
    ),
  };
}

export function tellBids(scene: Scene, step: StepOf<'bids'>): Told {
  const piece = readPiece(step.piece);
  const marks = step.marks.map(({ seat, at }) => ({ seat, at: readNumber(at) }));
  const seats = marks.map(({ seat }) => seat);
  const isClaim = step.aim.purpose === 'claim' || step.aim.purpose === 'diminish';
  const { sentence, why } = biddingOf(scene, step);
  const lanes = marks.map(({ seat, at }) => ({
    seat,
    knife: piece.length > 0 ? toFloat(widthOf(leftOf(piece, at)).div(widthOf(piece))) : 0,
  }));
  const sides = (seat: number): Piece[] =>
    marks
      .filter((mark) => mark.seat === seat)
      .slice(0, 1)
      .flatMap(({ at }) => [piece, leftOf(piece, at), rightOf(piece, at)]);
  return {
    sentence,
    reasons: [
      said(why),
      ...(isClaim
        ? [said(t('The claim goes round once, and whoever marks it last has to take it.'))]
        : [
            stressed(
              t(
                'From the left, the marks are those of {names}. The more you like the left end, the sooner your mark comes.',
                { names: scene.all(seats) },
              ),
            ),
          ]),
    ],
    // In the first round all would show the same figures.
    figures: boundsFigures(
      scene,
      step.round > 1 ? seats : [],
      [t('All of it', {}, 'a stretch'), t('Left of own mark'), t('Right of it')],
      sides,
      () => [1],
    ),
    diagram: {
      key: t('In colour: the stretch up to each one’s mark.'),
      keepsLeft: true,
      rows: [{ boxes: [{ title: step.round > 1 ? t('The stretch') : t('The whole'), lanes }] }],
    },
    drawing: { focus: piece, layers: [{ piece, look: 'part part-0' }], pins: marks },
  };
}

export function tellPass(scene: Scene, { seat, ...step }: StepOf<'pass'>): Told {
  const parts = step.parts.map(readPiece);
  const fair = scene.worths(seat, [union(...parts)])?.[0]?.div(waiting(scene));
  return {
    sentence: t('{name} passes: to them the claim, A, is no more than a fair share{worth}.', {
      name: scene.name(seat),
      worth: scene.aside(fair),
    }),
    reasons: [
      said(
        t('If A goes to someone else, enough is left for {name}.', { name: scene.name(seat) }),
        seat,
      ),
    ],
    figures: boundsFigures(
      scene,
      [seat],
      [t('A, the claim'), t('B, the rest')],
      () => parts.slice(0, 2),
      () => [0],
    ),
    drawing: partsDrawing(parts),
  };
}
