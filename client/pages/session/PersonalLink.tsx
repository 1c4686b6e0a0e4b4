import type { ReactNode } from 'react';
import { useSite } from '../../connection/use-site.ts';
import { CopyField } from '../../ui/CopyField.tsx';

export function PersonalLink({ token, label }: { token: string; label: string }): ReactNode {
  return <CopyField label={label} value={`${useSite().address}/open#${token}`} />;
}

export function OtherDevice({ token }: { token: string }): ReactNode {
  return (
    <details className="card">
      <summary>Continue on another device</summary>
      <p>Open this link there. Keep it to yourself: whoever has it can act as you.</p>
      <PersonalLink label="Your personal link" token={token} />
    </details>
  );
}
