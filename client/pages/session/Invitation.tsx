import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { useSite } from '../../connection/use-site.ts';
import { rich } from '../../language/rich.tsx';
import { CopyField } from '../../ui/CopyField.tsx';
import { Qr } from '../../ui/Qr.tsx';

export default function Invitation({ code }: { code: string }): ReactNode {
  const { address, isOnlyLocal } = useSite();
  const url = `${address}/join/${code}`;
  return (
    <div className="stack">
      <div className="invitation">
        <Qr text={url} />
        <div>
          <p>
            {rich('Scan this, or go to <b>{address}</b> and enter', {
              address: (
                <>
                  {address.replace(/^http:\/\//, '')}
                  <wbr />
                  {'/join'}
                </>
              ),
            })}
          </p>
          <p className="code large" data-testid="code">
            {code}
          </p>
        </div>
      </div>
      <CopyField label={t('Invitation link')} value={url} />
      {'share' in navigator && !isOnlyLocal && (
        <div className="row">
          {/* Closing the device's own sheet counts as a failure, and needs no message. */}
          <button
            type="button"
            onClick={() => void navigator.share({ url }).catch(() => undefined)}
          >
            {t('Send it in a message')}
          </button>
        </div>
      )}
      {isOnlyLocal && (
        <p className="note">
          {rich(
            'Only this computer can open that link. To let other devices in, start Evenhand with {option}.',
            { option: <code>{'--host 0.0.0.0'}</code> },
          )}
        </p>
      )}
    </div>
  );
}
