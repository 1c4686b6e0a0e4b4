import { Zip, ZipDeflate, strToU8 } from 'fflate';
import { ZERO, readNumber, type Exact } from '#shared/cake/number.ts';
import type { ExportOptions } from '#shared/wire/class.ts';
import { outcomeOf, playedGroups } from '../classes/outcomes.ts';
import type { ClassState } from '../classes/state.ts';
import { recordOf } from '../sessions/record.ts';
import type { Sessions } from '../sessions/sessions.ts';
import {
  ANSWERS,
  CODEBOOK,
  NAME_COLUMNS,
  PARTICIPANTS,
  RESULTS,
  SURVEY,
  groupId,
  participantId,
  type AnswerRow,
  type ParticipantRow,
  type ResultRow,
  type SurveyRow,
} from './class-columns.ts';
import { csvOf } from './csv.ts';

export interface ClassExport extends ExportOptions {
  state: ClassState;
  sessions: Sessions;
}

type Chunks = AsyncIterable<string> | Iterable<string>;

export const CSV_FILES = {
  'results.csv': (source) => csvOf(RESULTS, resultRows(source)),
  'answers.csv': (source) => csvOf(ANSWERS, answerRows(source)),
  'participants.csv': (source) => {
    const columns = PARTICIPANTS.filter(
      ({ name }) => source.names === 'include' || !NAME_COLUMNS.includes(name),
    );
    return csvOf(columns, participantRows(source));
  },
  'survey.csv': ({ state }) => csvOf(SURVEY, surveyRows(state)),
  'codebook.csv': () =>
    csvOf(
      [
        { name: 'file', meaning: 'The file', of: ({ file }) => file },
        { name: 'column', meaning: 'Its column', of: ({ name }) => name },
        { name: 'meaning', meaning: 'What that holds', of: ({ meaning }) => meaning },
      ],
      CODEBOOK,
    ),
} satisfies Record<string, (source: ClassExport) => Chunks>;

async function* resultRows({ state, sessions }: ClassExport): AsyncGenerator<ResultRow> {
  for await (const group of playedGroups(state, sessions)) {
    yield* group.members.map((_, seat) => ({
      group,
      seat,
      outcome: group.session && outcomeOf(group.session, seat),
    }));
  }
}

async function* answerRows({ state, sessions }: ClassExport): AsyncGenerator<AnswerRow> {
  for await (const group of playedGroups(state, sessions)) {
    yield* (group.session?.answers ?? []).map((answer, index) => ({
      group,
      seat: answer.seat,
      answer,
      number: index + 1,
    }));
  }
}

async function* participantRows(source: ClassExport): AsyncGenerator<ParticipantRow> {
  const payoffs = new Map<number | null | undefined, Exact>();
  for await (const { group, seat, outcome } of resultRows(source)) {
    const member = group.members[seat];
    if (member !== null)
      payoffs.set(member, (payoffs.get(member) ?? ZERO).add(outcome?.payoff ?? ZERO));
  }
  for (const member of source.state.members) {
    const points = (payoffs.get(member.id) ?? ZERO).mul(100);
    const rounds = source.state.rounds.filter(({ places }) => places.has(member.id)).length;
    yield {
      member,
      rounds,
      points,
      payment: points.mul(readNumber(source.perPoint)).add(readNumber(source.showUp)),
    };
  }
}

function surveyRows({ rounds, members }: ClassState): SurveyRow[] {
  return rounds.flatMap(({ places }, before) =>
    members.flatMap((member) => {
      const [fairness, place] = [member.ratings.get(before + 1), places.get(member.id)];
      return fairness === undefined || !place
        ? []
        : { member, round: before + 1, group: place.group + 1, fairness };
    }),
  );
}

async function* filesOf(source: ClassExport): AsyncGenerator<[name: string, chunks: Chunks]> {
  const { state, sessions, names } = source;
  for (const [name, write] of Object.entries(CSV_FILES)) yield [name, write(source)];
  const setup = names === 'include' ? state.setup : { ...state.setup, roster: [] };
  yield ['setup.json', [JSON.stringify(setup, null, 2)]];

  for await (const group of playedGroups(state, sessions)) {
    if (!group.session) continue;
    const record = recordOf(group.session, { role: 'instructor' });
    const seats = record.seats.map((each, seat) => ({
      ...each,
      name: names === 'include' ? each.name : participantId({ group, seat }),
      induced: group.session?.seats[seat]?.induced,
    }));
    yield [
      `records/${groupId(group.round, group.number)}.json`,
      [JSON.stringify({ ...record, seats })],
    ];
  }
}

/** Compresses each chunk as it is made, and holds nothing but the archive's directory. */
export async function* zipOf(source: ClassExport): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for await (const [name, chunks] of filesOf(source)) {
    const file = new ZipDeflate(name);
    zip.add(file);
    for await (const chunk of chunks) {
      file.push(strToU8(chunk));
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
