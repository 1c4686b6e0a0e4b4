import type { ReactNode } from 'react';
import { weekFrom, weekdayName } from '#shared/language/dates.ts';
import { t } from '#shared/language/message.ts';
import type { HouseRules } from '#shared/plans/rules.ts';
import type { Resource } from '#shared/resource/kinds.ts';
import { unitCount } from '#shared/resource/scale.ts';
import { useGround } from '../cake/ground.ts';
import { Check, Select } from '../ui/fields.tsx';
import { countedStays, lengthText, roundLengths, stayKind } from './house-rules.ts';

const NO_LIMIT = 0;
const STAY_COUNTS = [1, 2, 3, 4, 6];

interface HouseRulesFieldsProps {
  resource: Resource;
  value: HouseRules;
  onChange: (rules: HouseRules) => void;
}

const ascending = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);

export function HouseRulesFields({ resource, value, onChange }: HouseRulesFieldsProps): ReactNode {
  const { scale } = useGround(resource);
  const { changeover = [], shortest = 1, stretches = NO_LIMIT } = value;
  const kind = stayKind(resource);
  const lengths = ascending([1, shortest, ...roundLengths(resource, unitCount(scale) / 2)]);
  return (
    <div className="stack">
      {resource.kind === 'dates' && (
        <fieldset>
          <legend>{t('Changeover days')}</legend>
          <div className="row">
            {weekFrom().map((weekday) => (
              <Check
                key={weekday}
                label={weekdayName(weekday, 'short')}
                value={changeover.includes(weekday)}
                onChange={(isOn) => {
                  const others = changeover.filter((day) => day !== weekday);
                  const days = isOn ? ascending([...others, weekday]) : others;
                  onChange({ ...value, changeover: days.length > 0 ? days : undefined });
                }}
              />
            ))}
          </div>
          <small>{t('A stay begins on one of these. Tick none to allow any day.')}</small>
        </fieldset>
      )}
      <div className="columns close">
        <Select
          label={t('Shortest {kind, select, stay {stay} turn {turn} other {piece}}', { kind })}
          value={shortest}
          options={lengths.map((units) => [units, lengthText(scale, units)] as const)}
          onChange={(units) => {
            onChange({ ...value, shortest: units > 1 ? units : undefined });
          }}
        />
        <Select
          label={t('Most {kind, select, stay {stays} turn {turns} other {pieces}} each', { kind })}
          value={stretches}
          options={ascending([NO_LIMIT, stretches, ...STAY_COUNTS]).map(
            (count) =>
              [count, count === NO_LIMIT ? t('No limit') : countedStays(resource, count)] as const,
          )}
          onChange={(count) => {
            onChange({ ...value, stretches: count === NO_LIMIT ? undefined : count });
          }}
        />
      </div>
    </div>
  );
}
