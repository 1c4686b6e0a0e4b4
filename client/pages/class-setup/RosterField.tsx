import { useId, useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { messageOf } from '#shared/refusal.ts';
import { labelsIn, readRoster, type Roster } from '#shared/spreadsheet/roster.ts';
import { listed } from '#shared/language/lists.ts';
import { clipped } from '#shared/words.ts';
import { ErrorNote } from '../../ui/Action.tsx';
import { TableInput } from '../../ui/TableInput.tsx';
import type { SectionProps } from './lesson.ts';

const SAMPLES = 3;
const MOST_ROWS_NAMED = 10;

interface Reading {
  table: Roster;
  column: number;
  rowsWithout?: number[];
  error?: string;
}

/** A class list, with its columns laid out so that the instructor sees which one is used. */
export function RosterField({ setup: { roster }, change }: SectionProps): ReactNode {
  const name = useId();
  const [reading, setReading] = useState<Reading>();

  function pick(table: Roster, column: number): void {
    try {
      const { labels, rowsWithout } = labelsIn(table, column);
      change({ roster: labels });
      setReading({ table, column, rowsWithout });
    } catch (error) {
      change({ roster: [] });
      setReading({ table, column, error: messageOf(error) });
    }
  }

  const { table, column, rowsWithout = [], error } = reading ?? {};
  return (
    <>
      <TableInput
        label={t('Roster')}
        hint={t(
          'Optional: student numbers, one on each line, or the class list as your learning platform exports it. Each student must then give theirs to join.',
        )}
        initial={roster.join('\n')}
        onTable={(text) => {
          setReading(undefined);
          change({ roster: [] });
          const read = text.trim() ? readRoster(text) : undefined;
          if (read) pick(read, read.likeliest);
        }}
      />
      {table && (table.header.length > 1 || error) && (
        <fieldset>
          <legend>{t('Which column will students type to join?')}</legend>
          <div className="choices detailed">
            {table.header.map((title, at) => (
              <label key={at} className="choice">
                <input
                  type="radio"
                  name={name}
                  checked={at === column}
                  // The form cannot be sent with a roster that was not understood.
                  ref={(input) => input?.setCustomValidity(at === column ? (error ?? '') : '')}
                  onChange={() => {
                    pick(table, at);
                  }}
                />
                <span>
                  {clipped(title) || t('Column {number}', { number: at + 1 })}
                  {table.students.slice(0, SAMPLES).map(({ number, cells }) => (
                    <small key={number}>{clipped(cells[at] ?? '', 24) || t('(empty)')}</small>
                  ))}
                </span>
              </label>
            ))}
          </div>
        </fieldset>
      )}
      <ErrorNote>{error}</ErrorNote>
      {roster.length > 0 && (
        <p className="note good" role="status">
          {t(
            '{count, plural, one {# student} other {# students}} can join, from “{first}” to “{last}”.',
            { count: roster.length, first: roster[0], last: roster.at(-1) },
          )}
        </p>
      )}
      {rowsWithout.length > 0 && (
        <p className="note warning" role="status">
          {t(
            '{count, plural, one {# student} other {# students}} cannot join, having nothing in that column. See row {rows}.',
            {
              count: rowsWithout.length,
              rows: listed(rowsWithout.slice(0, MOST_ROWS_NAMED).map(String)),
            },
          )}
        </p>
      )}
    </>
  );
}
