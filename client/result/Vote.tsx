import type { ReactNode } from 'react';
import { listed } from '#shared/language/lists.ts';
import { call } from '../connection/api.ts';
import { NotifyButton } from '../play/NotifyButton.tsx';
import { Remind } from '../play/Remind.tsx';
import { Action } from '../ui/Action.tsx';
import type { Shown } from './outcome.ts';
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
  const sentence = (opening: string, given: boolean | null): string => {
    const who = names.flatMap((name, seat) =>
      offer.votes[seat] === given ? (seat === own?.seat ? 'you' : name) : [],
    );
    return who.length > 0 ? `${opening} ${listed(who)}. ` : '';
  };
  const tally = offer.votes.every((given) => given === null)
    ? 'Nobody has accepted yet. It counts once everyone has.'
    : sentence('Accepted by', true) +
      sentence('Declined by', false) +
      sentence('Waiting for', null);

  return (
    <div className={isLead && mine === null ? 'vote pinned' : 'vote'}>
      <small role="status">{tally}</small>
      {isLead && offer.votes.includes(false) && (
        <p className="note">
          This cannot count while someone declines it. To move on, anyone can change their sketch,
          or swap and adjust.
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
              Accept
            </Action>
          )}
          {mine !== false && (
            <Action look={mine ? 'plain' : undefined} run={vote(false)}>
              {mine ? 'Take back my yes' : 'Decline'}
            </Action>
          )}
        </div>
      )}
    </div>
  );
}
