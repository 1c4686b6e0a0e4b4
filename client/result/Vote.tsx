import type { ReactNode } from 'react';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { call } from '../connection/api.ts';
import { NotifyButton } from '../play/NotifyButton.tsx';
import { Remind } from '../play/Remind.tsx';
import { Action } from '../ui/Action.tsx';
import { YOU, type Shown } from './outcome.ts';
import type { Scene } from './scene.ts';

interface VoteProps {
  scene: Scene;
  offer: Shown;
  isLead?: boolean;
}

/** Who has accepted an offer, and the viewer's own say. */
export function Vote({ scene: { link, session, outcome }, offer, isLead }: VoteProps): ReactNode {
  const { names, own } = outcome;
  const mine = own && offer.votes[own.seat];
  const vote = (accept: boolean) => () =>
    call('PUT', `/sessions/${link.code}/offers/${offer.id}/vote`, {
      token: link.token,
      body: { accept },
    });
  const voters = (given: boolean | null): string =>
    listed(
      names.flatMap((name, seat) =>
        offer.votes[seat] === given ? (seat === own?.seat ? YOU : name) : [],
      ),
    );
  const [yes, no, silent] = [voters(true), voters(false), voters(null)];
  const tally =
    yes || no
      ? [
          yes && t('Accepted by {names}.', { names: yes }),
          no && t('Declined by {names}.', { names: no }),
          silent && t('Waiting for {names}.', { names: silent }),
        ]
          .filter(Boolean)
          .join(' ')
      : t('Nobody has accepted yet. It counts once everyone has.');

  return (
    <div className={isLead && mine === null ? 'vote pinned' : 'vote'}>
      <small role="status">{tally}</small>
      {isLead && offer.votes.includes(false) && (
        <p className="note">
          {t(
            'This cannot count while someone declines it. To move on, anyone can change their sketch, or swap and adjust.',
          )}
        </p>
      )}
      {isLead && mine !== null && !offer.votes.includes(false) && (
        <div className="row">
          <Remind
            session={session}
            names={names.filter((_, seat) => offer.votes[seat] === null)}
            task="accept"
          />
          {own && <NotifyButton link={link} />}
        </div>
      )}
      {own && (
        <div className="row">
          {mine !== true && (
            <Action look={isLead ? 'primary grow' : undefined} run={vote(true)}>
              {t('Accept')}
            </Action>
          )}
          {mine !== false && (
            <Action look={mine ? 'plain' : undefined} run={vote(false)}>
              {mine ? t('Take back my yes') : t('Decline')}
            </Action>
          )}
        </div>
      )}
    </div>
  );
}
