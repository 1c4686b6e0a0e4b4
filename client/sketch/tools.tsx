// The controls around the canvas.
import { useId, useState, type ReactNode } from 'react';
import { readNumber, type Exact } from '#shared/cake/number.ts';
import { t } from '#shared/language/message.ts';
import { indices } from '#shared/lists.ts';
import { longestWish } from '#shared/plans/entitlements.ts';
import type { Resource } from '#shared/resource/kinds.ts';
import { unitCount, unitName } from '#shared/resource/scale.ts';
import { readSketch } from '#shared/spreadsheet/readers.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { clipped } from '#shared/words.ts';
import { cssPercent, type Ground } from '../cake/ground.ts';
import { lengthText, roundLengths, stayKind } from '../resource-editor/house-rules.ts';
import { Select } from '../ui/fields.tsx';
import { TableInput } from '../ui/TableInput.tsx';
import { strokeOver } from './groups.ts';
import { LEVELS, levelsOf } from './levels.ts';
import { brushesFor, unitsText } from './words.ts';

interface Edited<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

export function Brushes({
  resource,
  value,
  onChange,
}: Edited<number> & { resource: Resource }): ReactNode {
  const name = useId();
  return (
    <div className="brushes" role="radiogroup" aria-label={t('Brush')}>
      {brushesFor(resource).map(([level, text]) => (
        <label key={level}>
          <input
            type="radio"
            name={name}
            checked={level === value}
            onChange={() => {
              onChange(level);
            }}
          />
          <span className="band">
            {level !== LEVELS.fine && (
              <span
                className={level === LEVELS.none ? 'stripe unwanted' : 'stripe painted'}
                style={{ width: '100%', height: cssPercent(level / LEVELS.best || 1) }}
              />
            )}
          </span>
          {text}
        </label>
      ))}
    </div>
  );
}

export function OwnShortest({
  session: { rules, you, seats, players },
  ground: { resource, scale },
  value,
  onChange,
}: Edited<number | undefined> & { session: SessionView; ground: Ground }): ReactNode {
  if (!rules || !you || !scale.isUnitReal) return null;
  const { shortest: usual = 1, changeover } = rules;
  const entitlements = indices(players).map((seat) => readNumber(seats[seat]?.entitlement ?? '1'));
  const round = roundLengths(
    resource,
    longestWish(entitlements, you.seat, unitCount(scale)),
  ).filter((units) => changeover?.length !== 1 || units % 7 === 0);
  const longer = [...new Set([...round, value ?? usual])]
    .filter((units) => units > usual)
    .sort((a, b) => a - b);
  return (
    longer.length > 0 && (
      <div className="own-shortest">
        <Select
          label={t('My shortest {kind, select, stay {stay} turn {turn} other {piece}}', {
            kind: stayKind(resource),
          })}
          value={Math.max(value ?? usual, usual)}
          options={[usual, ...longer].map((units) => [units, lengthText(scale, units)] as const)}
          onChange={(units) => {
            onChange(units > usual ? units : undefined);
          }}
        />
      </div>
    )
  );
}

interface OtherWaysProps {
  ground: Ground;
  paint: (units: number[]) => void;
  replace: (levels: Exact[]) => void;
}

export function OtherWays({ ground, paint, replace }: OtherWaysProps): ReactNode {
  const { scale } = ground;
  const [range, setRange] = useState({ first: 0, last: 0 });
  const [units] = useState(() =>
    indices(unitCount(scale)).map((unit) => [unit, unitsText(ground, [unit])] as const),
  );
  return (
    <div>
      <details>
        <summary>{t('Paint without dragging')}</summary>
        <div className="columns">
          <Select
            label={t('From')}
            value={range.first}
            options={units}
            onChange={(first) => {
              setRange({ first, last: Math.max(first, range.last) });
            }}
          />
          <Select
            label={t('Up to and including')}
            value={range.last}
            options={units}
            onChange={(last) => {
              setRange({ ...range, last });
            }}
          />
        </div>
        <button
          type="button"
          onClick={() => {
            paint(strokeOver(ground, range.first, range.last));
          }}
        >
          {t('Paint this range')}
        </button>
      </details>
      <details>
        <summary>{t('Paste a column of numbers')}</summary>
        <TableInput
          label={t('Worths, on any scale')}
          hint={t('One row for each {unit}, or for each of: {sections}', {
            unit: unitName(scale),
            sections: clipped(scale.sections.map(({ label }) => label).join(', '), 120),
          })}
          onTable={(text) => {
            if (text.trim()) replace(levelsOf(scale, readSketch(text, scale)));
          }}
        />
      </details>
    </div>
  );
}
