// What each place in the draw is called.
import { indices, item } from '../lists.ts';
import type { Mode, ProtocolName } from './catalogue.ts';

export const ORDINALS = [
  'first',
  'second',
  'third',
  'fourth',
  'fifth',
  'sixth',
  'seventh',
  'eighth',
];

const alike = (name: string, count: number): string[] => indices(count).map(() => name);
const inTurn = (name: string, count: number): string[] =>
  ORDINALS.slice(0, count).map((ordinal) => `${ordinal} ${name}`);

/** Places that differ only in how ties are broken have one name. */
const NAMES: Record<ProtocolName, (players: number, mode: Mode) => string[]> = {
  'aziz-mackenzie-4': (_, mode) => {
    const cutters = inTurn('cutter', 4);
    return mode === 'quick' ? [...cutters.slice(2), ...cutters.slice(0, 2)] : cutters;
  },
  'selfridge-conway': () => ['cutter', 'trimmer', 'chooser'],
  'aziz-mackenzie-3': () => ['cutter', ...inTurn('trimmer', 2)],
  'divide-and-choose': () => ['cutter', 'chooser'],
  'amanatidis-4': () => ['first cutter', ...alike('trimmer', 3)],
  plan: (players) => alike('participant', players),
  'symmetric-cut-and-choose': (players) => alike('marker', players),
  'dubins-spanier': (players) => alike('marker', players),
  'last-diminisher': (players) => inTurn('marker', players),
  'even-paz': (players) => alike('marker', players),
  'lone-divider': (players) => ['divider', ...inTurn('chooser', players - 1)],
  'lone-chooser': (players) => ['divider', ...inTurn('chooser', players - 1)],
};

interface Variant {
  protocol: ProtocolName;
  mode: Mode;
}

/** The names in the order of the draw. */
export function roleNamesOf({ protocol, mode }: Variant, players: number): string[] {
  return NAMES[protocol](players, mode);
}

/** The names by seat. `roles` lists the seats in the order drawn, as a record does. */
export function rolesBySeat(variant: Variant, roles: readonly number[]): string[] {
  const names = roleNamesOf(variant, roles.length);
  return roles.map((_, seat) => item(names, roles.indexOf(seat)));
}
