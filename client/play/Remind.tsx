import { useState, type ReactNode } from 'react';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { useSite } from '../connection/use-site.ts';
import { CopyField } from '../ui/CopyField.tsx';

export interface RemindProps {
  session: { code: string; title: string };
  names: string[];
  task: 'join' | 'paint' | 'answer' | 'accept';
}

/** Its link is the invitation, which takes each person back to the seat that their device holds. */
export function Remind({ session: { code, title }, names, task }: RemindProps): ReactNode {
  const { address } = useSite();
  const [state, setState] = useState<'copied' | 'shown'>();
  if (names.length === 0) return null;
  const reminder = t(
    '{title}: we are waiting for {names} to {task, select, join {join} paint {mark what suits them} accept {have a look and accept} other {answer}}.',
    { title, names: listed(names), task },
  );
  const text = `${reminder} ${address}/join/${code}`;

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
        {t('Remind them')}
      </button>
      {state && (
        <div className="whole-row" role="status">
          <CopyField
            label={
              state === 'copied'
                ? t('Copied. Paste it into your chat')
                : t('Copy this into your chat')
            }
            value={text}
          />
        </div>
      )}
    </>
  );
}
