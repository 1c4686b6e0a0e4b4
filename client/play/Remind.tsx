import { useState, type ReactNode } from 'react';
import { listed } from '#shared/language/lists.ts';
import { useSite } from '../connection/use-site.ts';
import { CopyField } from '../ui/CopyField.tsx';

interface RemindProps {
  session: { code: string; title: string };
  names: string[];
  /** What they are awaited to do, such as "paint". */
  task: string;
}

/** Its link is the invitation, which takes each person back to the seat that their device holds. */
export function Remind({ session: { code, title }, names, task }: RemindProps): ReactNode {
  const { address } = useSite();
  const [state, setState] = useState<'copied' | 'shown'>();
  if (names.length === 0) return null;
  const text = `${title}: we are waiting for ${listed(names)} to ${task}. ${address}/join/${code}`;

  async function remind(): Promise<void> {
    if ('share' in navigator) await navigator.share({ text });
    else {
      await (navigator as Navigator).clipboard.writeText(text);
      setState('copied');
    }
  }

  return (
    <>
      <button
        type="button"
        onClick={() =>
          void remind().catch((error: unknown) => {
            // Closing the share sheet counts as a failure. Plain HTTP has no clipboard API.
            if (!(error instanceof DOMException && error.name === 'AbortError')) setState('shown');
          })
        }
      >
        Remind them
      </button>
      {state && (
        <div className="whole-row" role="status">
          <CopyField
            label={
              state === 'copied' ? 'Copied. Paste it into your chat' : 'Copy this into your chat'
            }
            value={text}
          />
        </div>
      )}
    </>
  );
}
