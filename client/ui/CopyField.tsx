import { useId, useRef, useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';

export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    input.current?.select();
    if (isSecureContext) await navigator.clipboard.writeText(value);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- plain HTTP has no clipboard API
    else if (!document.execCommand('copy')) return;
    setCopied(value);
  }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="row joined">
        <input
          id={id}
          ref={input}
          readOnly
          value={value}
          onFocus={({ target }) => {
            target.select();
          }}
        />
        {/* If copying is refused, the text is at least selected. */}
        <button type="button" aria-live="polite" onClick={() => void copy().catch(() => undefined)}>
          {copied === value ? t('Copied') : t('Copy')}
        </button>
      </div>
    </div>
  );
}
