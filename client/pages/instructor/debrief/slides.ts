// From observations to what each chart shows. Nothing here draws.
import { guaranteeOf } from '#shared/guarantees.ts';
import { t } from '#shared/language/message.ts';
import { figure, perCent } from '#shared/language/numbers.ts';
import { NOTICEABLE_ENVY } from '#shared/limits.ts';
import { item } from '#shared/lists.ts';
import { PROTOCOLS, treatmentName } from '#shared/protocols/catalogue.ts';
import { roleText } from '#shared/protocols/role-text.ts';
import { roleNamesOf } from '#shared/protocols/roles.ts';
import type { Observation } from '#shared/wire/class.ts';

/** One student's mean in a column. A bot's seat is a dot by itself. */
export interface Dot {
  member: number | null;
  value: number;
  truthful?: number;
}

export interface Column {
  label: string;
  /** Says what the column's figures rest on. */
  n: string;
  /** The two, for a narrow column. */
  brief: { label: string; n: string };
  /** Absent where a column mixes the two kinds. */
  promise?: 'envy-free' | 'proportional';
  dots: Dot[];
  mean: number;
  truthfulMean?: number;
}

interface Measure {
  form: 'dots' | 'bars';
  unit: string;
  of: (seat: Observation) => number | undefined;
  truthfulOf?: (seat: Observation) => number | undefined;
  write: (value: number) => string;
  /** The axis covers at least this. */
  range: [number, number];
  /** A level to draw across the chart. */
  level?: number;
  /** Counts the observations, where a student has several. They are shares, unless this says otherwise. */
  countText?: (count: number) => string;
}

export interface Slide extends Omit<Measure, 'of' | 'truthfulOf' | 'countText'> {
  title: string;
  columns: Column[];
}

const times = (value: number | undefined, factor: number): number | undefined =>
  value === undefined ? undefined : value * factor;
const envious = (envy?: number): number | undefined =>
  envy === undefined ? undefined : Number(envy > NOTICEABLE_ENVY);

const PAYOFF: Measure = {
  form: 'dots',
  unit: t('Payoff relative to an equal part: 1 is 50 points of 100 for two, and 25 for four'),
  of: ({ payoff, players }) => times(payoff, players),
  truthfulOf: ({ truthfulPayoff, players }) => times(truthfulPayoff, players),
  write: (value) => figure(value.toFixed(2)),
  range: [0.5, 1.5],
  level: 1,
};
const GAIN: Measure = {
  form: 'dots',
  unit: t('Points above or below what the seat would have got, had its whole group been truthful'),
  of: ({ payoff = 0, truthfulPayoff }) =>
    truthfulPayoff === undefined ? undefined : (payoff - truthfulPayoff) * 100,
  write: (value) => `${value >= 0.05 ? '+' : ''}${figure(Math.round(value * 10) / 10 || 0)}`,
  range: [-10, 10],
  level: 0,
};
const ENVY: Measure = {
  form: 'bars',
  unit: t('How often a student would rather have had another share, by more than one point'),
  of: ({ envy }) => envious(envy),
  truthfulOf: ({ truthfulEnvy }) => envious(truthfulEnvy),
  write: (value) => perCent(Math.round(value * 100)),
  range: [0, 0.5],
};
const FAIRNESS: Measure = {
  form: 'dots',
  unit: t('“How fair was that?”, from 1 (very unfair) to 5 (very fair)'),
  of: ({ fairness }) => fairness,
  write: (value) => figure(value.toFixed(1)),
  range: [1, 5],
  countText: (count) => t('{count, plural, one {# rating} other {# ratings}}', { count }),
};
const SECONDS: Measure = {
  form: 'dots',
  unit: t('Seconds that a student spent answering in one game'),
  of: ({ seconds, member }) => (member === null ? undefined : seconds),
  write: (value) => value.toFixed(0),
  range: [0, 10],
};

const sharesText = (count: number): string =>
  t('{count, plural, one {# share} other {# shares}}', { count });

/** With fewer rounds than this of one protocol, there is no learning to see. */
const REPEATED = 3;

function procedureOf(seat: Observation): string {
  const treatment = treatmentName(seat);
  return PROTOCOLS[seat.protocol].mostPlayers
    ? t('{treatment}, for\u00a0{players}', { treatment, players: seat.players })
    : treatment;
}

const roundOf = ({ round, seeOthers }: Observation): string =>
  seeOthers ? t('Round {round}, seeing others', { round }) : t('Round {round}', { round });
const roleOf = ({ role }: Observation): string =>
  roleText(role).replace(/^./, (initial) => initial.toUpperCase());

function inOrderOfPlay(seats: Observation[]): Observation[] {
  // In published mode, the order of the draw is the order of play.
  const placeOf = ({ protocol, players, role }: Observation): number =>
    roleNamesOf({ protocol, mode: 'published' }, players).indexOf(role);
  return seats.toSorted((a, b) => placeOf(a) - placeOf(b));
}

export function slidesOf(all: Observation[], withBots: boolean): Slide[] {
  const seats = all.filter(({ isBotPlayed }) => withBots || !isBotPlayed);
  const byRole = [...groupedBy(seats, procedureOf)].map(([procedure, some]) =>
    slideOf(t('Payoff by role: {procedure}', { procedure }), PAYOFF, inOrderOfPlay(some), roleOf),
  );
  const byRound = [...groupedBy(seats, ({ protocol }) => PROTOCOLS[protocol].title)]
    .filter(([, some]) => new Set(some.map(({ round }) => round)).size >= REPEATED)
    .flatMap(([title, some]) =>
      [...groupedBy(inOrderOfPlay(some), ({ role }) => role)].map(([role, own]) =>
        slideOf(
          t('Payoff by round: the {role} in {procedure}', {
            role: roleText(role),
            procedure: title,
          }),
          PAYOFF,
          own,
          roundOf,
        ),
      ),
    );
  const comparisons = [
    ...byRole,
    slideOf(t('Payoff by round'), PAYOFF, seats, roundOf),
    ...byRound,
  ];
  return [
    slideOf(t('Payoff by procedure'), PAYOFF, seats, procedureOf),
    slideOf(t('Envy by procedure'), ENVY, seats, procedureOf),
    slideOf(t('Fairness by procedure'), FAIRNESS, seats, procedureOf),
    slideOf(t('Gains and losses against truthful play'), GAIN, seats, procedureOf),
    ...comparisons.filter(({ columns }) => columns.length > 1),
    slideOf(t('Time taken by procedure'), SECONDS, seats, procedureOf),
  ].filter(({ columns }) => columns.length > 0);
}

function slideOf(
  title: string,
  measure: Measure,
  seats: Observation[],
  labelOf: (seat: Observation) => string,
): Slide {
  const measured = seats.filter((seat) => measure.of(seat) !== undefined);
  const columns = [...groupedBy(measured, labelOf)].map(([label, some]) =>
    columnOf(label, labelOf === roundOf ? String(item(some, 0).round) : label, measure, some),
  );
  return { ...measure, title, columns };
}

function columnOf(
  label: string,
  briefLabel: string,
  measure: Measure,
  seats: Observation[],
): Column {
  const { of, truthfulOf, countText = sharesText } = measure;
  const holderOf = ({ member }: Observation, at: number): string => `${member ?? `bot ${at}`}`;
  const dots = [...groupedBy(seats, holderOf).values()].map((own) => ({
    member: item(own, 0).member,
    value: meanOf(own.map(of)) ?? 0,
    truthful: truthfulOf && meanOf(own.map(truthfulOf)),
  }));
  const bots = dots.filter(({ member }) => member === null).length;
  const promises = new Set(seats.map(({ protocol }) => guaranteeOf(protocol) === 'proportional'));
  const promise = promises.has(true) ? 'proportional' : 'envy-free';
  const students = t('n = {count, plural, one {# student} other {# students}}', {
    count: dots.length - bots,
  });
  return {
    label,
    n: [
      students,
      ...(bots > 0 ? [t('{count, plural, one {# bot} other {# bots}}', { count: bots })] : []),
      ...(seats.length > dots.length ? [countText(seats.length)] : []),
    ].join(', '),
    brief: { label: briefLabel, n: students },
    promise: promises.size === 1 ? promise : undefined,
    dots,
    mean: meanOf(dots.map(({ value }) => value)) ?? 0,
    truthfulMean: meanOf(dots.map(({ truthful }) => truthful)),
  };
}

/** Undefined unless every value is known, so that two means side by side are of the same seats. */
function meanOf(values: (number | undefined)[]): number | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length === values.length ? known.reduce((a, b) => a + b) / known.length : undefined;
}

export function groupedBy<T>(list: T[], keyOf: (each: T, at: number) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  list.forEach((each, at) => {
    const key = keyOf(each, at);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(each);
  });
  return groups;
}
