import { useState, type ReactNode } from 'react';
import { LIMITS } from '#shared/limits.ts';
import { messageOf } from '#shared/refusal.ts';
import { decodeText } from '#shared/text.ts';
import { ErrorNote } from './Action.tsx';
import { FileField, TextArea } from './fields.tsx';

interface TableInputProps {
  label: string;
  hint: string;
  initial?: string;
  /** Throws if the table cannot be used. The form around it cannot be sent until it can. */
  onTable: (text: string) => void;
}

/** A table that is typed, pasted from a spreadsheet, or read from a file. */
export function TableInput({ label, hint, initial = '', onTable }: TableInputProps): ReactNode {
  const [text, setText] = useState(initial);
  const [error, setError] = useState<string>();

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

  async function takeFile(file: File): Promise<void> {
    if (file.size > LIMITS.tableBytes)
      setError(`A table may be at most ${LIMITS.tableBytes / 1e6} MB.`);
    else {
      const bytes = new Uint8Array(await file.arrayBuffer());
      take(() => decodeText(bytes));
    }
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
        label="Or read it from a file"
        accept=".csv,.tsv,.txt,text/*"
        onFile={(file) => void takeFile(file)}
      />
      <ErrorNote>{error}</ErrorNote>
    </div>
  );
}
