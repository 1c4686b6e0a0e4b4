// A group's title is stored in English, since its record is the same for all who read it.
import { t } from '../language/message.ts';

const STORED = /^(.+?)( \(simulated\))?: round ([1-9]\d{0,3}), group ([1-9]\d{0,3})$/;

export const isRehearsalTitle = (stored = ''): boolean => STORED.exec(stored)?.[2] !== undefined;

/** It is written in the language being spoken. */
export function groupTitle(
  title: string,
  isSimulated: boolean,
  round: number,
  group: number,
): string {
  return isSimulated
    ? t('{title} (simulated): round {round}, group {group}', { title, round, group })
    : t('{title}: round {round}, group {group}', { title, round, group });
}

/** A record's title as a page shows it. Any but a group's is in people's own words, and stays. */
export function shownTitle(stored: string, classTitle: (stored: string) => string): string {
  const [, title, simulated, round, group] = STORED.exec(stored) ?? [];
  return title
    ? groupTitle(classTitle(title), Boolean(simulated), Number(round), Number(group))
    : stored;
}
