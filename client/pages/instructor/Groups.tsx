import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '#shared/language/message.ts';
import { treatmentName } from '#shared/protocols/catalogue.ts';
import type { MonitorView } from '#shared/wire/view.ts';
import { call } from '../../connection/api.ts';
import { addressOf, type SavedLink } from '../../connection/links.ts';
import { BotChip, DOING } from '../../play/People.tsx';
import { Action } from '../../ui/Action.tsx';
import { stopwatch, useNow } from '../../ui/use-now.ts';
import { Who } from '../../ui/Who.tsx';

type Group = MonitorView['groups'][number];

const STATES = {
  playing: t('playing', {}, 'group'),
  done: t('done', {}, 'group'),
  damaged: t('damaged', {}, 'group'),
};

/** The groups of this round, those still playing first. `clockLead` is the server's clock less ours. */
export function Groups({
  link,
  monitor,
  clockLead,
}: {
  link: SavedLink;
  monitor: MonitorView;
  clockLead: number;
}): ReactNode {
  const now = useNow() + clockLead;
  const numbered = monitor.groups.map((group, before) => ({ ...group, number: before + 1 }));
  const isOver = ({ state }: Group): number => Number(state !== 'playing');
  return (
    <div className="columns wide">
      {numbered
        .sort((a, b) => isOver(a) - isOver(b))
        .map(({ code, number, played, state, settled, seats }) => (
          <article
            key={code}
            className="card stack tight"
            aria-label={t('Group {number}', { number })}
          >
            <div className="row spread">
              <Link href={addressOf('replay', link, code)}>
                {t('Open group {number}', { number })}
              </Link>
              <span className={state === 'done' ? 'chip good' : 'chip'}>{STATES[state]}</span>
            </div>
            <small>{treatmentName(played)}</small>
            <progress value={settled} aria-label={t('How much is handed out')} />
            <ul className="people">
              {seats.map(({ name, bot, doing, member, waitingSince = now }, seat) => (
                <li key={seat}>
                  <Who seat={seat}>
                    {name} {member !== null && <small>P{member + 1}</small>}
                  </Who>
                  <BotChip bot={bot} />
                  {doing && (
                    <span className="chip busy">
                      {DOING[doing]} {stopwatch(now - waitingSince)}
                    </span>
                  )}
                  {doing && monitor.members[member ?? -1]?.state !== 'here' && (
                    <span className="chip bad">{ATTENDANCE.offline}</span>
                  )}
                  {doing && !bot && (
                    <Action
                      look="plain"
                      label={`${t('Use a bot')}: ${name}`}
                      run={() => call('POST', `/classes/${link.code}/members/${member}/bot`, link)}
                    >
                      {t('Use a bot')}
                    </Action>
                  )}
                </li>
              ))}
            </ul>
          </article>
        ))}
    </div>
  );
}

const ATTENDANCE = {
  here: t('here', {}, 'attendance'),
  offline: t('offline'),
  away: t('left', {}, 'attendance'),
  quiz: t('in the quiz'),
  removed: t('removed'),
};

const MANNERS: Record<string, string> = {
  truthful: t('truthful'),
  careless: t('careless'),
  strategic: t('strategic'),
};

export function Students({ link, monitor }: { link: SavedLink; monitor: MonitorView }): ReactNode {
  if (monitor.members.length === 0) return <p className="quiet">{t('Nobody has joined yet.')}</p>;
  return (
    <ul className="card rows">
      {monitor.members.map(({ id, name, label, manner, state }) => (
        <li key={id} className="row">
          <span className="grow">
            {name}{' '}
            <small>
              P{id + 1}
              {label && ` · ${label}`}
              {manner && ` · ${MANNERS[manner] ?? manner}`}
            </small>
          </span>
          <span className={state === 'here' ? 'chip good' : 'chip'}>{ATTENDANCE[state]}</span>
          {state !== 'removed' && (
            <Action
              look="plain"
              label={t('Remove {name}', { name })}
              confirmation={t('Remove {name} from the class?', { name })}
              run={() => call('DELETE', `/classes/${link.code}/members/${id}`, link)}
            >
              {t('Remove')}
            </Action>
          )}
        </li>
      ))}
    </ul>
  );
}
