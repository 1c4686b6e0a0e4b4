import { useState, type ReactNode } from 'react';
import type { Exact } from '#shared/cake/number.ts';
import type { Interval } from '#shared/cake/piece.ts';
import type { Scale } from '#shared/resource/scale.ts';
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

export function Knife({ knife, scale, lens, figure }: { knife: MovableKnife; scale: Scale; lens: Lens; figure?: number }): ReactNode {
  const { label, position, gap, move } = knife;
  const across = lens.across(position);
  return (
    <div
      className="knife"
      style={{ left: cssPercent(across) }}
      aria-label={label}
      aria-valuenow={Math.round(across * 1000) / 10}
      aria-valuetext={placeText(scale, position, gap)}
      {...slider({
        drag: ({ clientX }, { left, width }) => { move(pointedAt(scale, lens, (clientX - left) / width, width, knife)); },
        step: (steps, isFine) => { move(stepped(scale, knife, steps, isFine)); },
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
    const wanted = scale.read(typed);
    setTyped(undefined);
    if (wanted && isInside(wanted, range)) move(wanted);
    else {
      const [from, to] = range.map((edge) => placeText(scale, edge, range));
      setError({ about: position, text: `“${typed}” will not do. ${label} can go anywhere after ${from} and before ${to}.` });
    }
  }

  return (
    <div className="stack tight">
      <TextField
        label={`${label} at`}
        value={typed ?? placeText(scale, position, gap)}
        onChange={setTyped}
        onBlur={commit}
        onKeyDown={({ key }) => { if (key === 'Enter') commit(); }}
      />
      <ErrorNote>{error?.about.equals(position) ? error.text : undefined}</ErrorNote>
    </div>
  );
}

