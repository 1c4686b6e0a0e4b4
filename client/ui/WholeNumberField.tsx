import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { typedWhole } from '#shared/resource/typed-numbers.ts';
import { TextField } from './fields.tsx';

interface WholeNumberFieldProps {
  label: string;
  hint?: string;
  least: number;
  most: number;
  required?: boolean;
  value?: number;
  onChange: (value?: number) => void;
}

/** A browser's own number field may silently read 1.000 as 1. */
export function WholeNumberField({
  least,
  most,
  value,
  onChange,
  ...rest
}: WholeNumberFieldProps): ReactNode {
  const [typed, setTyped] = useState('');
  const text = typedWhole(typed) === value ? typed : String(value ?? '');
  const isUsable = value === undefined ? !text.trim() : value >= least && value <= most;
  const fault = t('Type a whole number from {least, number} to {most, number}.', { least, most });
  return (
    <TextField
      {...rest}
      ref={(input) => input?.setCustomValidity(isUsable ? '' : fault)}
      inputMode="numeric"
      autoComplete="off"
      value={text}
      onChange={(next) => {
        setTyped(next);
        onChange(typedWhole(next));
      }}
    />
  );
}
