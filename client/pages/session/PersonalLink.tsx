import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { useSite } from '../../connection/use-site.ts';
import { CopyField } from '../../ui/CopyField.tsx';

export function PersonalLink({ token, label }: { token: string; label: string }): ReactNode {
  return <CopyField label={label} value={`${useSite().address}/open#${token}`} />;
}

export function OtherDevice({ token }: { token: string }): ReactNode {
  return (
    <details className="card">
      <summary>{t('Continue on another device')}</summary>
      <p>{t('Open this link there. Keep it to yourself: whoever has it can act as you.')}</p>
      <PersonalLink label={t('Your personal link')} token={token} />
    </details>
  );
}
