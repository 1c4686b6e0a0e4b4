import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { t } from '#shared/language/message.ts';
import { isTime } from '#shared/resource/resource.ts';
import type { Created } from '#shared/wire/session.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { call } from '../../connection/api.ts';
import { pageOf, saveLink, type SavedLink } from '../../connection/links.ts';
import { rich } from '../../language/rich.tsx';
import { Action } from '../../ui/Action.tsx';

export function DoAgain({ host, session }: { host: SavedLink; session: SessionView }): ReactNode {
  async function again(): Promise<void> {
    const { code, hostToken } = await call<Created>('POST', `/sessions/${host.code}/again`, host);
    navigate(pageOf(saveLink({ code, title: session.title, role: 'host', token: hostToken })));
  }
  return (
    <div className="row">
      <Action run={again}>{t('Do it again')}</Action>
      <small className="grow">
        {isTime(session.resource)
          ? t(
              'A new session with the same people and rules, on next year’s matching weekdays. This one stays as it is.',
            )
          : t('A new session with the same people and rules. This one stays as it is.')}
      </small>
    </div>
  );
}

export function SequelNote({ code }: { code?: string }): ReactNode {
  return (
    code && (
      <p className="note">
        {rich(
          'The host has started the next one. <link>Join it</link>, and start from your sketch here.',
          { link: (text) => <Link href={`/join/${code}`}>{text}</Link> },
        )}
      </p>
    )
  );
}
