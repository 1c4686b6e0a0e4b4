import type { MonitorView } from '#shared/wire/view.ts';
import { counted } from '#shared/words.ts';

export function arrived({ members }: MonitorView): MonitorView['members'] {
  return members.filter(({ state }) => state !== 'removed' && state !== 'away');
}

export function progressText(monitor: MonitorView): string {
  const { phase, round, rounds, groups, paused } = monitor;
  const done = groups.filter(({ state }) => state !== 'playing').length;
  const count = arrived(monitor).length;
  const text = {
    lobby: `${counted(count, 'student')} ${count === 1 ? 'has' : 'have'} arrived`,
    round: `Round ${round} of ${rounds}: ${done} of ${counted(groups.length, 'group')} finished`,
    break: `Round ${round} of ${rounds} is over`,
    finished: 'The class is over',
  }[phase];
  return paused ? `Paused · ${text}` : text;
}
