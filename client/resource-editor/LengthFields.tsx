import { useState, type ReactNode } from 'react';
import { decimal } from '#shared/cake/number.ts';
import { t } from '#shared/language/message.ts';
import { figure } from '#shared/language/numbers.ts';
import { lengthSymbol } from '#shared/language/units.ts';
import { LENGTH_UNITS, type ResourceOf } from '#shared/resource/kinds.ts';
import { doubtAbout, typedNumbers } from '#shared/resource/typed-numbers.ts';
import { ErrorNote } from '../ui/Action.tsx';
import { Select, TextField } from '../ui/fields.tsx';
import type { FieldsProps } from './time-fields.tsx';

const MOST_PLACES = 9;

/** Empty unless the text means exactly one number. */
function measureIn(text: string): string {
  const [number, other] = typedNumbers(text);
  // With places to spare, what is too fine is refused and not rounded.
  return number && !other ? decimal(number, MOST_PLACES + text.length) : '';
}

interface LengthFieldsProps extends FieldsProps<ResourceOf<'length'>> {
  /** Shown here, so that a number with two meanings can take its place. */
  fault?: string;
}

/** They are text fields, since a browser's number field may silently read 1,5 as 15. */
export function LengthFields({ value, change, fault }: LengthFieldsProps): ReactNode {
  const [typed, setTyped] = useState({ length: figure(value.length), step: figure(value.step) });
  const measure = (name: 'length' | 'step', label: string): ReactNode => (
    <TextField
      label={label}
      inputMode="decimal"
      autoComplete="off"
      required
      value={typed[name]}
      onChange={(text) => {
        setTyped({ ...typed, [name]: text });
        change({ [name]: measureIn(text) });
      }}
    />
  );
  return (
    <>
      <div className="columns">
        {measure('length', t('Length'))}
        <Select
          label={t('Unit')}
          value={value.unit}
          options={LENGTH_UNITS.map((unit) => [unit, lengthSymbol(unit)] as const)}
          onChange={(unit) => {
            change({ unit });
          }}
        />
        {measure('step', t('Smallest step'))}
      </div>
      <ErrorNote>{doubtAbout(typed.length) ?? doubtAbout(typed.step) ?? fault}</ErrorNote>
    </>
  );
}
