import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { messageOf } from '#shared/refusal.ts';
import { checkSize } from '#shared/spreadsheet/grid.ts';
import type { Sheet } from '#shared/spreadsheet/workbook.ts';
import { decodeText, isWorkbook } from '#shared/text.ts';
import { ErrorNote } from './Action.tsx';
import { FileField, Select, TextArea } from './fields.tsx';

interface TableInputProps {
  label: string;
  hint: string;
  initial?: string;
  /** Throws if the table cannot be used. The form around it cannot be sent until it can. */
  onTable: (text: string) => void;
}

function workbookReader(): Promise<{ sheetsOf: (bytes: Uint8Array) => Sheet[] }> {
  return import('#shared/spreadsheet/workbook.ts').catch(() => {
    throw new Error(
      t('The reader for workbooks could not be downloaded. Paste the cells instead.'),
    );
  });
}

/** A table that is typed, pasted from a spreadsheet, or read from a file. */
export function TableInput({ label, hint, initial = '', onTable }: TableInputProps): ReactNode {
  const [text, setText] = useState(initial);
  const [error, setError] = useState<string>();
  const [workbook, setWorkbook] = useState<{ sheets: Sheet[]; at: number }>();

  function take(read: () => string): void {
    try {
      const table = read();
      setText(table);
      onTable(table);
      setError(undefined);
    } catch (failure) {
      setError(messageOf(failure));
    }
  }

  function takeSheet(sheets: Sheet[], at: number): void {
    setWorkbook({ sheets, at });
    take(item(sheets, at).text);
  }

  async function takeFile(file: File): Promise<void> {
    setWorkbook(undefined);
    checkSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isWorkbook(bytes)) takeSheet((await workbookReader()).sheetsOf(bytes), 0);
    else take(() => decodeText(bytes));
  }

  return (
    <div className="stack tight">
      <TextArea
        label={label}
        hint={hint}
        value={text}
        spellCheck={false}
        ref={(area) => area?.setCustomValidity(error ?? '')}
        onChange={(typed) => {
          take(() => typed);
        }}
      />
      <FileField
        label={t('Or read it from a file')}
        hint={t('CSV or Excel (.xlsx)')}
        accept=".xlsx,.csv,.tsv,.txt,text/*"
        onFile={(file) => {
          takeFile(file).catch((failure: unknown) => {
            setError(messageOf(failure));
          });
        }}
      />
      {workbook && workbook.sheets.length > 1 && (
        <Select
          label={t('Sheet')}
          hint={t('This workbook has several. Only this one is read.')}
          value={workbook.at}
          onChange={(at) => {
            takeSheet(workbook.sheets, at);
          }}
          options={workbook.sheets.map(({ name }, at) => [at, name])}
        />
      )}
      <ErrorNote>{error}</ErrorNote>
    </div>
  );
}
