import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { PROTOCOLS, groupSizeOf } from '#shared/protocols/catalogue.ts';
import { DESCRIPTIONS } from '#shared/protocols/descriptions.ts';
import { roleText } from '#shared/protocols/role-text.ts';
import type { Briefing as BriefingView } from '#shared/wire/view.ts';
import { Storyboard } from './Storyboard.tsx';
import './briefing.css';

/** A round's procedure, its goal and what others can see. It never says how to answer. */
export function Briefing({ briefing }: { briefing: BriefingView }): ReactNode {
  const { round, treatments, role } = briefing;
  const { protocol } = item(treatments, 0);
  const players = groupSizeOf(item(treatments, 0));
  // To describe the other groups' treatment would spoil the comparison with them.
  const isKnown = treatments.every((each) => each.protocol === protocol);
  return (
    <div className="briefing stack">
      <h2>
        {isKnown
          ? t('Round {round}: {title}', { round, title: PROTOCOLS[protocol].title })
          : t('Round {round}', { round })}
      </h2>
      {treatments.every(({ seeOthers }) => seeOthers) && (
        <p>
          <span className="chip busy">{t('You see each other’s points')}</span>
        </p>
      )}
      {isKnown ? (
        <>
          <Storyboard protocol={protocol} players={players} />
          <ol>
            {DESCRIPTIONS[protocol].map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ol>
        </>
      ) : (
        <p>{t('Your phone shows your group’s procedure when the round starts.')}</p>
      )}
      <dl>
        <dt>{t('Who')}</dt>
        <dd>
          {companyOf(briefing, players)}{' '}
          {role && <strong>{t('Your role: {role}.', { role: roleText(role) })}</strong>}
        </dd>
        <dt>{t('Goal')}</dt>
        <dd>{goalOf(briefing)}</dd>
        <dt>{t('Seen')}</dt>
        <dd>
          {t('Your group sees every cut and mark.')} {secretsOf(briefing)}
        </dd>
      </dl>
    </div>
  );
}

function companyOf({ grouping, roles }: BriefingView, players: number): string {
  const company = {
    alone: t(
      'You and {count, plural, one {# bot} other {# bots}}. Bots answer by their own values.',
      { count: players - 1 },
    ),
    fixed: t('Groups of {players}, which stay together.', { players }),
    reshuffled: t('Groups of {players}, drawn afresh.', { players }),
  }[grouping];
  return roles === 'fixed' ? `${company} ${t('Roles stay the same.')}` : company;
}

function goalOf({ hasPoints, payment }: BriefingView): string {
  if (!hasPoints) return t('Get a share that you like.');
  const goal = t(
    'Get as many points as you can, out of 100. For others the points may lie elsewhere.',
  );
  return payment === 'lot' ? `${goal} ${t('One of your rounds, drawn by lot, is paid.')}` : goal;
}

function secretsOf({ hasPoints, treatments }: BriefingView): string {
  if (!hasPoints) return t('They do not see the values that you give.');
  if (treatments.every(({ seeOthers }) => seeOthers))
    return t('They also see where your points lie, and you see theirs.');
  return treatments.some(({ seeOthers }) => seeOthers)
    ? t('Your phone will say what else.')
    : t('They do not see where your points lie, nor you theirs.');
}
