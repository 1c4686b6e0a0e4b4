import { t } from '../language/message.ts';
import { indices, item } from '../lists.ts';

/** The protocols that ordinary sessions cut by, and that `simulate` reports unless told otherwise. */
export const CUTTING_PROTOCOLS = [
  'aziz-mackenzie-4',
  'selfridge-conway',
  'aziz-mackenzie-3',
  'divide-and-choose',
] as const;
/** The protocols that are there to be compared with those, and are never a default. */
export const SYLLABUS = [
  'symmetric-cut-and-choose',
  'dubins-spanier',
  'last-diminisher',
  'even-paz',
  'lone-divider',
  'lone-chooser',
] as const;
export const PROTOCOL_NAMES = [...CUTTING_PROTOCOLS, 'amanatidis-4', 'plan', ...SYLLABUS] as const;
export type ProtocolName = (typeof PROTOCOL_NAMES)[number];

export const MODES = ['quick', 'published'] as const;
export type Mode = (typeof MODES)[number];

interface Entry {
  /** In a page's language. The server's is always English. */
  title: string;
  /** The fewest that it takes. */
  players: number;
  /** Where it takes a range of numbers. */
  mostPlayers?: number;
  /** The version that new sessions play. */
  version: number;
  /** The most queries that a run can take. */
  queryBound: number;
  /** Where smaller groups have a smaller bound. */
  boundFor?: (players: number) => number;
}

function fromThree(title: string, mostPlayers: number, boundFor: (n: number) => number): Entry {
  const queryBound = boundFor(mostPlayers);
  return { title, players: 3, mostPlayers, version: 1, queryBound, boundFor };
}

export const PROTOCOLS: Record<ProtocolName, Entry> = {
  'aziz-mackenzie-4': {
    title: t('Aziz–Mackenzie for four'),
    players: 4,
    version: 1,
    queryBound: 584,
  },
  'selfridge-conway': { title: 'Selfridge–Conway', players: 3, version: 1, queryBound: 15 },
  'aziz-mackenzie-3': {
    title: t('Aziz–Mackenzie for three'),
    players: 3,
    version: 1,
    queryBound: 21,
  },
  'divide-and-choose': { title: t('Divide and choose'), players: 2, version: 1, queryBound: 2 },
  'amanatidis-4': {
    title: t('Amanatidis et al. for four'),
    players: 4,
    version: 1,
    queryBound: 171,
  },
  plan: {
    title: t('A plan from everyone’s values'),
    players: 2,
    mostPlayers: 8,
    version: 1,
    queryBound: 16_000,
  },
  'symmetric-cut-and-choose': {
    title: t('Symmetric cut and choose'),
    players: 2,
    version: 1,
    queryBound: 2,
  },
  'dubins-spanier': fromThree('Dubins–Spanier', 8, (n) => n * n - 2),
  'last-diminisher': fromThree(t('Last diminisher'), 8, (n) => (3 * n * n - n) / 2 - 3),
  'even-paz': fromThree('Even–Paz', 8, (n) => n * (2 * Math.ceil(Math.log2(n)) - 1)),
  'lone-divider': fromThree(t('Lone divider'), 4, (n) => (n === 3 ? 8 : 20)),
  'lone-chooser': fromThree(t('Lone chooser'), 4, (n) => (n === 3 ? 11 : 34)),
};

export function queryBoundOf(protocol: ProtocolName, players: number): number {
  const { boundFor, queryBound } = PROTOCOLS[protocol];
  return boundFor?.(players) ?? queryBound;
}

export function sizesOf(protocol: ProtocolName): number[] {
  const { players, mostPlayers = players } = PROTOCOLS[protocol];
  return indices(mostPlayers + 1).slice(players);
}

/** Such as "4" or "3 to 8", for the command line. */
export function describeSizes(protocol: ProtocolName): string {
  const { players, mostPlayers } = PROTOCOLS[protocol];
  if (!mostPlayers) return `${players}`;
  return `${players} ${mostPlayers > players + 1 ? 'to' : 'or'} ${mostPlayers}`;
}

/** Every number of players that some protocol takes, ascending. */
export const GROUP_SIZES = [...new Set(PROTOCOL_NAMES.flatMap(sizesOf))].sort((a, b) => a - b);
export const MOST_PLAYERS = Math.max(...GROUP_SIZES);
export const USUAL_PLAYERS = 4;

/** The default comes first. */
export function protocolsFor(players: number): ProtocolName[] {
  return PROTOCOL_NAMES.filter((name) => sizesOf(name).includes(players));
}

/** A protocol that takes only one number of players needs none named. */
export function groupSizeOf(choice: { protocol: ProtocolName; players?: number }): number {
  const sizes = sizesOf(choice.protocol);
  return choice.players ?? (sizes.includes(USUAL_PLAYERS) ? USUAL_PLAYERS : Math.min(...sizes));
}

export const hasModes = (protocol: ProtocolName): boolean =>
  protocol === 'aziz-mackenzie-4' || protocol === 'amanatidis-4';

export function protocolTitle(protocol: ProtocolName, mode: Mode): string {
  const { title } = PROTOCOLS[protocol];
  if (!hasModes(protocol)) return title;
  return mode === 'quick' ? t('{title} (quick)', { title }) : t('{title} (published)', { title });
}

/** What a class plays in groups of this size, unless it is told otherwise. */
export function usualTreatment(
  size: number,
  protocol = item(protocolsFor(size), 0),
): { protocol: ProtocolName; players?: number; mode: Mode; seeOthers: boolean } {
  const players = sizesOf(protocol).length > 1 ? size : undefined;
  return { protocol, players, mode: 'quick', seeOthers: false };
}

export function treatmentName(treatment: {
  protocol: ProtocolName;
  mode: Mode;
  seeOthers: boolean;
}): string {
  const title = protocolTitle(treatment.protocol, treatment.mode);
  return treatment.seeOthers ? t('{title}, seeing others’ values', { title }) : title;
}
