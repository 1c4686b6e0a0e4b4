import type { ReactNode } from 'react';
import { percent } from '#shared/cake/number.ts';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { GROUP_SIZES } from '#shared/protocols/catalogue.ts';
import { ErrorNote } from '../ui/Action.tsx';
import { Check, Select } from '../ui/fields.tsx';
import { Swatch, seatLook } from '../ui/Who.tsx';
import { readParty, rowsOf, type Party, type TypedPerson } from './party.ts';
import './resource-editor.css';

interface PeopleFieldsProps {
  value: Party;
  onChange: (party: Party) => void;
}

/** `readParty` turns the value into what the server takes. */
export function PeopleFields({ value, onChange }: PeopleFieldsProps): ReactNode {
  return (
    <div className="stack tight">
      <Select
        label={t('How many people?')}
        value={value.players}
        options={GROUP_SIZES.map(
          (size) =>
            [size, t('{count, plural, one {# person} other {# people}}', { count: size })] as const,
        )}
        onChange={(players) => {
          onChange({ ...value, players });
        }}
      />
      <Check
        label={t('Name them, and give shares')}
        value={value.named !== undefined}
        onChange={(isOn) => {
          onChange({ ...value, named: isOn ? [] : undefined });
        }}
      />
      {value.named && <NamedRows value={value} onChange={onChange} />}
    </div>
  );
}

function NamedRows({ value, onChange }: PeopleFieldsProps): ReactNode {
  const rows = rowsOf(value);
  const { parts, fault } = readParty(value);
  const change = (seat: number, person: TypedPerson): void => {
    const spare = value.named?.slice(rows.length) ?? [];
    onChange({ ...value, named: [...rows.with(seat, person), ...spare] });
  };
  return (
    <>
      <ul className="named-people">
        <li className="label" aria-hidden="true">
          <span />
          <span>{t('Name')}</span>
          <span>{t('Share', {}, 'entitlement')}</span>
        </li>
        {rows.map((row, seat) => (
          <li key={seat}>
            <Swatch look={seatLook(seat)} />
            <input
              aria-label={t('Name of person {number}', { number: seat + 1 })}
              required
              pattern=".*\S.*"
              autoComplete="off"
              maxLength={LIMITS.nameLength}
              value={row.name}
              onChange={({ target }) => {
                change(seat, { ...row, name: target.value });
              }}
            />
            <input
              aria-label={t('Share of person {number}', { number: seat + 1 })}
              autoComplete="off"
              value={row.share}
              onChange={({ target }) => {
                change(seat, { ...row, share: target.value });
              }}
            />
            <small>{parts?.[seat] && percent(parts[seat])}</small>
          </li>
        ))}
      </ul>
      <small>
        {t(
          'Leave the shares blank if they are equal. Otherwise type 2 for a double share, or 1/3, or 40%.',
        )}
      </small>
      <ErrorNote>{fault}</ErrorNote>
    </>
  );
}
