import { t } from '#shared/language/message.ts';
import type { MonitorView } from '#shared/wire/view.ts';

export function arrived({ members }: MonitorView): MonitorView['members'] {
  return members.filter(({ state }) => state !== 'removed' && state !== 'away');
}

export function progressText(monitor: MonitorView): string {
  const { phase, round, rounds, groups, paused } = monitor;
  const done = groups.filter(({ state }) => state !== 'playing').length;
  const count = arrived(monitor).length;
  const text = {
    lobby: t('{count, plural, one {# student has} other {# students have}} arrived', { count }),
    round: t(
      'Round {round} of {rounds}: {done} of {groups, plural, one {# group} other {# groups}} finished',
      { round, rounds, done, groups: groups.length },
    ),
    break: t('Round {round} of {rounds} is over', { round, rounds }),
    finished: t('The class is over'),
  }[phase];
  return paused ? `${t('Paused')} · ${text}` : text;
}
