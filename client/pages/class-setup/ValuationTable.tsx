import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { messageOf } from '#shared/refusal.ts';
import { ORIENTATIONS, type Bearing, type Orientation } from '#shared/spreadsheet/orientation.ts';
import { readValuations } from '#shared/spreadsheet/readers.ts';
import { readBearing } from '#shared/spreadsheet/table.ts';
import { clipped } from '#shared/words.ts';
import { ErrorNote } from '../../ui/Action.tsx';
import { Choice } from '../../ui/fields.tsx';
import { TableInput } from '../../ui/TableInput.tsx';
import type { SectionProps } from './lesson.ts';

interface Reading {
  text: string;
  names: Bearing['names'];
  chosen?: Orientation;
  error?: string;
}

/** A table of valuations, with a choice that shows which way round it is read. */
export function ValuationTable({ change }: Pick<SectionProps, 'change'>): ReactNode {
  const [reading, setReading] = useState<Reading>();

  function read({ text, names }: Reading, chosen: Orientation | undefined): void {
    setReading({ text, names, chosen });
    change({ valuations: [] });
    if (!chosen) return;
    try {
      const { segments, people } = readValuations(text, chosen);
      change({
        valuations: people.map(({ valuation }) => valuation),
        resource: { kind: 'segments', segments },
      });
    } catch (error) {
      setReading({ text, names, chosen, error: messageOf(error) });
    }
  }

  return (
    <>
      <TableInput
        label={t('The table')}
        hint={t(
          'A row for each segment and a column for each valuation, under a header such as: segment, A, B, C, D. The other way round will do too.',
        )}
        onTable={(text) => {
          setReading(undefined);
          change({ valuations: [] });
          const { peopleIn, names } = readBearing(text);
          read(
            { text, names },
            ORIENTATIONS.find((each) => each === peopleIn),
          );
        }}
      />
      {reading && (
        <Choice
          label={t('Whose valuations are these?')}
          required
          value={reading.chosen}
          onChange={(chosen) => {
            read(reading, chosen);
          }}
          options={ORIENTATIONS.map((each) => [
            each,
            clipped(reading.names[each].join(', '), 60),
            each === 'rows' ? t('Each has a row.') : t('Each has a column.'),
          ])}
        />
      )}
      <ErrorNote>{reading?.error}</ErrorNote>
    </>
  );
}
