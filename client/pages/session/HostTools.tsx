import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { t } from '#shared/language/message.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { call } from '../../connection/api.ts';
import { forgetLinks, type SavedLink } from '../../connection/links.ts';
import { Action } from '../../ui/Action.tsx';
import { Who } from '../../ui/Who.tsx';
import { TitleForm } from './Corrections.tsx';
import { PersonalLink } from './PersonalLink.tsx';

export function HostTools({
  host,
  session,
  correct,
}: {
  host: SavedLink;
  session: SessionView;
  correct: () => void;
}): ReactNode {
  const { token } = host;
  const { code, seats, outcome, isSetUpOpen } = session;
  const [newTokens, setNewTokens] = useState<Record<number, string | undefined>>({});

  const handOver = (seat: number, to: 'link' | 'bot') => async () => {
    const reply = await call<{ token?: string }>(
      'POST',
      `/sessions/${code}/seats/${seat}/handover`,
      { token, body: { to } },
    );
    setNewTokens({ ...newTokens, [seat]: reply.token });
  };

  async function remove(): Promise<void> {
    await call('DELETE', `/sessions/${code}`, { token });
    forgetLinks(code);
    navigate('/');
  }

  return (
    <details className="card">
      <summary>{t('Host’s tools')}</summary>
      {isSetUpOpen && (
        <div className="row">
          <button type="button" onClick={correct}>
            {session.resource.kind === 'dates'
              ? t('Change the dates, rules or people')
              : t('Change the size, rules or people')}
          </button>
        </div>
      )}
      <TitleForm host={host} title={session.title} />
      <p>
        {t(
          'If someone has lost their link or left for good, hand their seat on. Their old link stops working, and everyone is told. Send a new link to that person alone: its holder could work out some of their earlier answers from the questions that follow.',
        )}
      </p>
      {seats.map(({ name, bot, vacant }, seat) =>
        vacant || (bot === 'filler' && !isSetUpOpen) ? null : (
          <div key={seat} className="stack tight" role="group" aria-label={name}>
            <div className="row">
              <Who seat={seat}>{name}</Who>
              {isSetUpOpen && (
                <Action
                  run={() => call('DELETE', `/sessions/${code}/seats/${seat}`, host)}
                  confirmation={t(
                    'Free the seat that {name} has taken? What they have painted is lost.',
                    { name },
                  )}
                >
                  {t('Free the seat')}
                </Action>
              )}
              {bot !== 'filler' && (
                <Action
                  run={handOver(seat, 'link')}
                  confirmation={t('Replace {name}’s link with a new one?', { name })}
                >
                  {t('New link')}
                </Action>
              )}
              {!bot && !outcome && (
                <Action
                  run={handOver(seat, 'bot')}
                  confirmation={t('Let a bot answer for {name} from now on?', { name })}
                >
                  {t('Hand to a bot')}
                </Action>
              )}
            </div>
            {newTokens[seat] && (
              <PersonalLink label={t('Send this to {name}', { name })} token={newTokens[seat]} />
            )}
          </div>
        ),
      )}
      <PersonalLink label={t('Your link as the host, for another device')} token={token} />
      <div className="row">
        {!outcome && (
          <Action
            look="danger"
            run={() => call('POST', `/sessions/${code}/end`, { token })}
            confirmation={t('End the session for everyone, with no result?')}
          >
            {t('End the session')}
          </Action>
        )}
        <Action
          look="danger"
          run={remove}
          confirmation={t('Delete the session and every answer in it, for everyone and for good?')}
        >
          {t('Delete for good')}
        </Action>
      </div>
    </details>
  );
}
