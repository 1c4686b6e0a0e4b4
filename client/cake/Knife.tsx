import { useState, type ReactNode } from 'react';
import type { Exact } from '#shared/cake/number.ts';
import type { Interval } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import type { Scale } from '#shared/resource/scale.ts';
import { ambiguityText } from '#shared/resource/typed-numbers.ts';
import { halfWidth } from '#shared/words.ts';
import { ErrorNote } from '../ui/Action.tsx';
import { Arrows } from '../ui/Arrows.tsx';
import { TextField } from '../ui/fields.tsx';
import { cssPercent } from './ground.ts';
import { isInside, pointedAt, stepped, type MovableKnife } from './knife-moves.ts';
import type { Lens } from './lens.ts';
import { slider } from './slider.ts';

function placeText(scale: Scale, position: Exact, [from, to]: Interval): string {
  return scale.point(position, to.sub(from).div(10));
}

/** About the width of a handle on a phone. */
const ELBOW_ROOM = 0.11;
const TIERS = 4;

/** Knives that stand close together hang their handles at different heights, so each can be grasped. */
export function Knives({
  knives,
  scale,
  lens,
}: {
  knives: MovableKnife[];
  scale: Scale;
  lens: Lens;
}): ReactNode {
  const lastOnTier = Array<number>(TIERS).fill(-1);
  return knives.map((knife, index) => {
    const across = lens.across(knife.position);
    const free = lastOnTier.findIndex((last) => across - last >= ELBOW_ROOM);
    const tier = free < 0 ? index % TIERS : free;
    lastOnTier[tier] = across;
    return (
      <Knife
        key={index}
        knife={knife}
        scale={scale}
        lens={lens}
        tier={tier}
        figure={knives.length > 1 ? index + 1 : undefined}
      />
    );
  });
}

interface KnifeProps {
  knife: MovableKnife;
  scale: Scale;
  lens: Lens;
  tier: number;
  figure?: number;
}

function Knife({ knife, scale, lens, tier, figure }: KnifeProps): ReactNode {
  const { label, position, gap, move } = knife;
  const across = lens.across(position);
  return (
    <div
      className={`knife tier-${tier}`}
      style={{ left: cssPercent(across) }}
      aria-label={label}
      aria-valuenow={Math.round(across * 1000) / 10}
      aria-valuetext={placeText(scale, position, gap)}
      {...slider({
        drag: ({ clientX }, { left, width }) => {
          move(pointedAt(scale, lens, (clientX - left) / width, width, knife));
        },
        step: (steps, isFine) => {
          move(stepped(scale, knife, steps, isFine));
        },
      })}
    >
      <span aria-hidden="true">{figure ?? <Arrows towards="sideways" />}</span>
    </div>
  );
}

/** The typed equivalent of dragging a knife. */
export function KnifeField({ knife, scale }: { knife: MovableKnife; scale: Scale }): ReactNode {
  const { label, position, gap, range, move } = knife;
  const [typed, setTyped] = useState<string>();
  const [error, setError] = useState<{ about: Exact; text: string }>();

  function commit(): void {
    if (typed === undefined) return;
    const asTyped = scale.read(typed);
    const meanings = asTyped.length > 0 ? asTyped : scale.read(halfWidth(typed));
    const [wanted, ...others] = meanings.filter((each) => isInside(each, range));
    setTyped(undefined);
    if (wanted && others.length === 0) move(wanted);
    else setError({ about: position, text: faultIn(typed, meanings) });
  }

  function faultIn(text: string, meanings: Exact[]): string {
    const inside = meanings.filter((each) => isInside(each, range));
    const [from, to] = range.map((edge) => placeText(scale, edge, range));
    if (inside.length > 1)
      return ambiguityText(
        text,
        inside.map((each) => placeText(scale, each, gap)),
      );
    const fault =
      meanings.length > 0
        ? t('“{text}” will not do.', { text })
        : t('“{text}” cannot be read as a place here. Write it like “{example}”.', {
            text,
            example: placeText(scale, position, gap),
          });
    return `${fault} ${t('{knife} can go anywhere after {from} and before {to}.', { knife: label, from, to })}`;
  }

  return (
    <div className="stack tight">
      <TextField
        label={t('{knife} at', { knife: label })}
        value={typed ?? placeText(scale, position, gap)}
        onChange={setTyped}
        onBlur={commit}
        onKeyDown={({ key }) => {
          if (key === 'Enter') commit();
        }}
      />
      <ErrorNote>{error?.about.equals(position) ? error.text : undefined}</ErrorNote>
    </div>
  );
}
