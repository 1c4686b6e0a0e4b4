import { useState, type ReactNode } from 'react';
import { dateText, weekFrom, weekdayName } from '#shared/language/dates.ts';
import { t } from '#shared/language/message.ts';
import { timeSpan } from '#shared/language/units.ts';
import { addDays, daysFrom } from '#shared/resource/dates.ts';
import type { ResourceOf } from '#shared/resource/kinds.ts';
import { Action } from '../ui/Action.tsx';
import { Check, Select, TextField } from '../ui/fields.tsx';
import { WholeNumberField } from '../ui/WholeNumberField.tsx';

export interface FieldsProps<Value> {
  value: Value;
  change: (change: Partial<Value>) => void;
}

function TimeZone({ value, change }: FieldsProps<{ timeZone: string }>): ReactNode {
  const zones = new Set([value.timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')]);
  const options = [...zones].sort().map((zone) => [zone, zone.replaceAll('_', ' ')] as const);
  return (
    <Select
      label={t('Time zone')}
      value={value.timeZone}
      options={options}
      onChange={(timeZone) => {
        change({ timeZone });
      }}
    />
  );
}

export function DateFields({ value, change }: FieldsProps<ResourceOf<'dates'>>): ReactNode {
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  const { first, last, blocked } = value;
  const starts = blocked.filter((day) => !blocked.includes(addDays(day, -1)));
  const ends = blocked.filter((day) => !blocked.includes(addDays(day, 1)));

  function block(): void {
    const until = to || from;
    if (from < first || until > last || until < from)
      throw new Error(t('Choose dates between the first and the last day, the earlier one first.'));
    change({ blocked: [...new Set([...blocked, ...daysFrom(from, until)])].sort() });
    setFrom('');
    setTo('');
  }

  return (
    <>
      <div className="columns close">
        <TextField
          label={t('First day')}
          type="date"
          required
          value={first}
          onChange={(day) => {
            change({ first: day });
          }}
        />
        <TextField
          label={t('Last day')}
          type="date"
          required
          value={last}
          onChange={(day) => {
            change({ last: day });
          }}
        />
      </div>
      <div>
        <details>
          <summary>{t('Time zone: {zone}', { zone: value.timeZone.replaceAll('_', ' ') })}</summary>
          <TimeZone value={value} change={change} />
        </details>
        <details>
          <summary>
            {t('Leave out some dates')}
            {blocked.length > 0 && ` (${blocked.length})`}
          </summary>
          <div className="columns">
            <TextField label={t('Leave out from')} type="date" value={from} onChange={setFrom} />
            <TextField label={t('Up to and including')} type="date" value={to} onChange={setTo} />
          </div>
          <div className="row">
            <Action run={block}>{t('Leave these out')}</Action>
            {starts.map((start, at) => {
              const end = ends[at] ?? start;
              return (
                <button
                  key={start}
                  type="button"
                  className="plain"
                  onClick={() => {
                    change({ blocked: blocked.filter((day) => day < start || day > end) });
                  }}
                >
                  {end === start
                    ? t('Put back {date}', { date: dateText(start, false) })
                    : t('Put back {first} to {last}', {
                        first: dateText(start, false),
                        last: dateText(end, false),
                      })}
                </button>
              );
            })}
          </div>
        </details>
      </div>
    </>
  );
}

const STEPS = [5, 10, 15, 30, 60].map((minutes) => [minutes, timeSpan(minutes, 'minute')] as const);

export function HourFields({
  value,
  change,
  dateLabel = t('Date'),
}: FieldsProps<Omit<ResourceOf<'hours'>, 'kind'>> & { dateLabel?: string }): ReactNode {
  return (
    <div className="columns close">
      <TextField
        label={t('From')}
        type="time"
        required
        value={value.from}
        onChange={(from) => {
          change({ from });
        }}
      />
      <TextField
        label={t('Until')}
        type="time"
        required
        value={value.to}
        onChange={(to) => {
          change({ to });
        }}
      />
      <TextField
        label={dateLabel}
        type="date"
        required
        value={value.date}
        onChange={(date) => {
          change({ date });
        }}
      />
      <Select
        label={t('Smallest slot')}
        value={value.stepMinutes}
        options={STEPS}
        onChange={(stepMinutes) => {
          change({ stepMinutes });
        }}
      />
      <TimeZone value={value} change={change} />
    </div>
  );
}

export function WeekFields({ value, change }: FieldsProps<ResourceOf<'week'>>): ReactNode {
  return (
    <>
      <fieldset>
        <legend>{t('Days')}</legend>
        <div className="row">
          {weekFrom().map((weekday) => (
            <Check
              key={weekday}
              label={weekdayName(weekday)}
              value={value.days.includes(weekday)}
              onChange={(isOn) => {
                change({
                  days: isOn
                    ? [...value.days, weekday]
                    : value.days.filter((day) => day !== weekday),
                });
              }}
            />
          ))}
        </div>
      </fieldset>
      <HourFields value={value} change={change} dateLabel={t('Starting on')} />
      <WholeNumberField
        label={t('For how many weeks')}
        least={1}
        most={106}
        required
        value={value.weeks || undefined}
        onChange={(weeks = 0) => {
          change({ weeks });
        }}
      />
    </>
  );
}
