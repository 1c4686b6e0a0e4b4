import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { Resource } from '#shared/resource/kinds.ts';
import { summaryOf } from '#shared/resource/resource.ts';
import { readSegments } from '#shared/spreadsheet/readers.ts';
import { resource as schema } from '#shared/wire/resource.ts';
import { Board } from '../cake/Board.tsx';
import { useGround } from '../cake/ground.ts';
import { ErrorNote } from '../ui/Action.tsx';
import { Choice } from '../ui/fields.tsx';
import { TableInput } from '../ui/TableInput.tsx';
import { examples, type Example } from './examples.ts';
import { LengthFields } from './LengthFields.tsx';
import { DateFields, HourFields, WeekFields, type FieldsProps } from './time-fields.tsx';
import './resource-editor.css';

const FIELD_FAULTS: Record<string, string> = {
  first: t('The first day must be a date in the years 1970 to 2199.'),
  last: t('The last day must be a date in the years 1970 to 2199.'),
  date: t('The date must be in the years 1970 to 2199.'),
  from: t('The start time must have hours and minutes.'),
  to: t('The end time must have hours and minutes.'),
  weeks: t('The number of weeks must be a whole number from 1 to 106.'),
  length: t('The length must be a number above 0, with at most 9 digits and 9 decimals.'),
  step: t('The smallest step must be a number above 0, with at most 9 digits and 9 decimals.'),
};

/** What is wrong with a resource, in the words of the form. */
export function faultIn(resource: Resource): string | undefined {
  const issue = schema.safeParse(resource).error?.issues[0];
  if (!issue) return undefined;
  return (
    FIELD_FAULTS[String(issue.path[0])] ??
    t('This cannot be divided: {reason}.', { reason: issue.message })
  );
}

interface ResourceEditorProps {
  value: Resource;
  onChange: (resource: Resource, example?: Example) => void;
  isKindFixed?: boolean;
  pictureUrl?: string;
  children?: ReactNode;
}

export function ResourceEditor({
  value,
  onChange,
  isKindFixed,
  pictureUrl,
  children,
}: ResourceEditorProps): ReactNode {
  const ready = examples();
  const fault = faultIn(value);
  return (
    <>
      {!isKindFixed && (
        <div className="kinds">
          <Choice
            label={t('What are you dividing?')}
            value={value.kind}
            options={Object.values(ready).map(
              ({ resource, kind, about }) => [resource.kind, kind, about] as const,
            )}
            onChange={(kind) => {
              onChange(ready[kind].resource, ready[kind]);
            }}
          />
        </div>
      )}
      <Fields value={value} onChange={onChange} fault={fault} />
      {children}
      {value.kind !== 'length' && <ErrorNote>{fault}</ErrorNote>}
      {!fault && <Drawn resource={value} pictureUrl={pictureUrl} />}
    </>
  );
}

function Fields({ value, onChange, fault }: ResourceEditorProps & { fault?: string }): ReactNode {
  const props = <Value extends Resource>(current: Value): FieldsProps<Value> => ({
    value: current,
    change: (change) => {
      onChange({ ...current, ...change });
    },
  });
  switch (value.kind) {
    case 'cake':
      return null;
    case 'dates':
      return <DateFields {...props(value)} />;
    case 'hours':
      return <HourFields {...props(value)} />;
    case 'week':
      return <WeekFields {...props(value)} />;
    case 'length':
      return <LengthFields {...props(value)} fault={fault} />;
    case 'segments':
      return (
        <TableInput
          label={t('The parts, from left to right')}
          hint={t(
            'One on each line: its name, and after a comma its width if they differ. Or paste from a spreadsheet.',
          )}
          initial={value.segments
            .map(
              ({ name, width }) =>
                `${/[,;"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name}, ${width}`,
            )
            .join('\n')}
          onTable={(text) => {
            onChange({ kind: 'segments', segments: readSegments(text) });
          }}
        />
      );
  }
}

function Drawn({ resource, pictureUrl }: { resource: Resource; pictureUrl?: string }): ReactNode {
  const ground = useGround(resource);
  return (
    <div className="stack tight">
      <small>{summaryOf(resource)}</small>
      <Board ground={{ ...ground, pictureUrl }} layers={[]} label={t('What will be divided')} />
    </div>
  );
}
