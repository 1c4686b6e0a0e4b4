import { useState, type ReactNode } from 'react';
import {
  ONE,
  ZERO,
  clamp,
  decimal,
  percent,
  ratio,
  toFloat,
  type Exact,
} from '#shared/cake/number.ts';
import { t } from '#shared/language/message.ts';
import { figure, perCent } from '#shared/language/numbers.ts';
import { item } from '#shared/lists.ts';
import { typedNumbers } from '#shared/resource/typed-numbers.ts';
import { cssPercent } from '../cake/ground.ts';
import type { Lens } from '../cake/lens.ts';
import { slider } from '../cake/slider.ts';
import { Arrows } from '../ui/Arrows.tsx';
import type { NamedLayer } from './scene.ts';

type SetShare = (index: number, share: Exact) => void;

/** A bar that stands on each part of the strip. Its height is the part's share of the worth. */
export function ShareBars({
  parts,
  shares,
  lens,
  set,
}: {
  parts: NamedLayer[];
  shares: Exact[];
  lens: Lens;
  set: SetShare;
}): ReactNode {
  const setPercent = (index: number, hundredths: Exact): void => {
    set(index, clamp(hundredths.div(100), ZERO, ONE));
  };
  return (
    <div className="bars">
      {parts.map(({ piece, name, look }, index) => {
        const share = item(shares, index);
        const [from, to] = item(piece, 0);
        const left = lens.across(from, 'start');
        const drag = ({ clientY }: { clientY: number }, { bottom, height }: DOMRect): void => {
          setPercent(index, ratio(Math.round(((bottom - clientY) / height) * 100)));
        };
        return (
          <div
            key={index}
            className="share-bar"
            style={{ left: cssPercent(left), width: cssPercent(lens.across(to) - left) }}
            aria-label={t('Worth of: {name}', { name })}
            aria-orientation="vertical"
            aria-valuenow={Math.round(toFloat(share) * 100)}
            aria-valuetext={percent(share)}
            {...slider({
              drag,
              step: (steps) => {
                setPercent(index, share.mul(100).round().add(steps));
              },
            })}
            onClick={(event) => {
              drag(event, event.currentTarget.getBoundingClientRect());
            }}
          >
            <span
              className={look}
              style={{ height: cssPercent(toFloat(share)) }}
              aria-hidden="true"
            >
              <b>
                <Arrows towards="upright" />
                {perCent(decimal(share.mul(100), 0))}
              </b>
            </span>
          </div>
        );
      })}
    </div>
  );
}

/** The typed equivalent of dragging a bar. */
export function ShareField({
  name,
  share,
  set,
}: {
  name: string;
  share: Exact;
  set: (share: Exact) => void;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  const read = (text: string): Exact | undefined => {
    // A second meaning would be in the thousands.
    const [number] = typedNumbers(text.replace(/[%％]/, ''));
    return number?.gte(ZERO) && number.lte(100) ? number.div(100) : undefined;
  };
  function commit(): void {
    const wanted = typed === undefined ? undefined : read(typed);
    if (wanted) set(wanted);
    // What cannot be used stays in the field, beside the reason.
    if (wanted || !typed) setTyped(undefined);
  }
  const isWrong = typed !== undefined && typed !== '' && !read(typed);
  return (
    <span className="percent-field">
      <input
        inputMode="decimal"
        maxLength={12}
        aria-label={t('{name}, in percent', { name })}
        aria-invalid={isWrong}
        value={typed ?? figure(decimal(share.mul(100), 1))}
        onFocus={({ target }) => {
          target.select();
        }}
        onChange={({ target }) => {
          setTyped(target.value);
        }}
        onBlur={commit}
        onKeyDown={({ key }) => {
          if (key === 'Enter') commit();
        }}
      />
      %{isWrong && <small role="alert">{t('Type 0 to 100')}</small>}
    </span>
  );
}
