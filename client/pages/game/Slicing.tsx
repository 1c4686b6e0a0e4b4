import { useState, type ReactNode } from 'react';
import { ONE, ZERO, between, ratio, toFloat, type Exact } from '#shared/cake/number.ts';
import { WHOLE, cutAt, leftOf, rightOf, type Piece } from '#shared/cake/piece.ts';
import type { Valuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { partLetter } from '#shared/words.ts';
import { cssPercent } from '../../cake/ground.ts';
import { Cake, type Slice } from './Cake.tsx';
import { pointsOf, wedgesOf } from './flavours.ts';
import type { Stroke } from './moves.ts';

interface SlicingProps {
  slices: Piece[];
  strokes: Stroke[];
  taste: Valuation;
  finish: () => void;
}

const NOTCHES = 100;
/** Within so many notches of the right place, the knife slips into it. */
const GRIP = 2.5;

/** The player moves the knife until a slice is worth what it should be, once for each stroke. */
export function Slicing({ slices, strokes, taste, finish }: SlicingProps): ReactNode {
  const [turn, setTurn] = useState(0);
  const [notch, setNotch] = useState(0);
  const stroke = item(strokes, turn);
  const { range, answer, target, trim } = stroke;
  const [from, to] = range;
  const notchAt = (position: number): number =>
    (NOTCHES * (position - toFloat(from))) / toFloat(to.sub(from));
  const rightNotch = notchAt(toFloat(answer));
  const isRight = notch > 0 && Math.abs(notch - rightNotch) <= GRIP;
  const knife = isRight ? answer : between(from, to, ratio(notch, NOTCHES));
  const worth = taste.worth([trim ? [knife, to] : [from, knife]]);
  const points = pointsOf(worth);
  const fullest = toFloat(trim ? taste.worth([range]) : target.mul(2));
  const place = (value: Exact): string => cssPercent(Math.min(1, toFloat(value) / fullest));

  function cut(): void {
    setNotch(0);
    if (turn < strokes.length - 1) setTurn(turn + 1);
    else finish();
  }

  return (
    <div className="table-top">
      <Cake
        label={t('The cake under your knife')}
        slices={trim ? trimmed(slices, trim, knife) : sliced(strokes.slice(0, turn), knife)}
        knife={toFloat(knife)}
        onPoint={(position) => {
          const wanted = Math.round(notchAt(position));
          if (wanted >= 0 && wanted <= NOTCHES) setNotch(wanted);
        }}
      />
      <div className="stack">
        <p>
          {trim
            ? t(
                'Shave slice {letter} until it is only as tasty as slice {like}. Then you will not mind which you get. The shavings are shared out later.',
                { letter: partLetter(trim.part), like: partLetter(trim.like) },
              )
            : t(
                'You get the slice that the bots leave, so make all four equally tasty to you.',
              )}{' '}
          {t('The whole cake is worth 100 points to you.')}
        </p>
        <div className="stack tight">
          <div className="row spread">
            <strong>
              {t('Slice {letter}: {points, plural, one {# point} other {# points}}', {
                letter: partLetter(trim?.part ?? turn),
                points,
              })}
            </strong>
            <span>{t('Aim for {points}', { points: pointsOf(target) })}</span>
          </div>
          <div className={isRight ? 'meter right' : 'meter'} aria-hidden="true">
            <span style={{ width: place(worth) }} />
            <i style={{ left: place(target) }} />
          </div>
          <label className="field">
            <small>{t('Drag the knife round the cake, or slide it here')}</small>
            <input
              type="range"
              aria-valuetext={t(
                '{points, plural, one {# point} other {# points}}{isRight, select, true {, just right} other {}}',
                { points, isRight },
              )}
              max={NOTCHES}
              value={notch}
              onChange={({ target: input }) => {
                setNotch(Number(input.value));
              }}
            />
          </label>
        </div>
        <button
          type="button"
          className={isRight ? 'primary' : undefined}
          disabled={!isRight}
          onClick={cut}
        >
          {isRight
            ? t('Just right: cut here')
            : notch < rightNotch
              ? t('Further…')
              : t('Too far: go back')}
          {isRight &&
            strokes.length > 1 &&
            ` (${t('{place} of {count}', { place: turn + 1, count: strokes.length })})`}
        </button>
        <button
          type="button"
          className="plain"
          onClick={() => {
            setNotch(Math.max(1, Math.round(rightNotch)));
          }}
        >
          {t('Steady my hand')}
        </button>
      </div>
    </div>
  );
}

function sliced(made: Stroke[], knife: Exact): Slice[] {
  const knives = [...made.map(({ answer }) => answer), knife];
  return cutAt(WHOLE, knives).map((piece, index) => ({
    wedges: wedgesOf(piece),
    pull: index < made.length ? 12 : 0,
    label:
      index < knives.length && knife.gt(ZERO) && piece.length > 0 ? partLetter(index) : undefined,
    isDimmed: index === knives.length && knife.gt(ZERO) && knife.lt(ONE),
  }));
}

function trimmed(
  slices: Piece[],
  { part, like }: NonNullable<Stroke['trim']>,
  knife: Exact,
): Slice[] {
  return slices.flatMap((piece, index): Slice[] => {
    const label = partLetter(index);
    if (index !== part)
      return [{ wedges: wedgesOf(piece), pull: 12, label, isDimmed: index !== like }];
    return [
      { wedges: wedgesOf(leftOf(piece, knife)), isDimmed: true },
      { wedges: wedgesOf(rightOf(piece, knife)), label },
    ];
  });
}
