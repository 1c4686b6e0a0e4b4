// Many sessions at once, under disconnects, duplicates, delays and kill -9. The seed fixes every
// choice made here; how they interleave with the server is up to the operating system.
import { setTimeout } from 'node:timers/promises';
import { indices, item } from '#shared/lists.ts';
import { seededRandom, type Random } from '#shared/random.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { verify } from '#shared/record/verify.ts';
import type { AnswerMessage, Created } from '#shared/wire/session.ts';
import type { PromptView } from '#shared/wire/view.ts';
import { NAMES, ask, connect, truthfulAnswer, until, valuationFor } from './client.ts';
import type { RestartableServer } from './process.ts';

export interface FaultReport {
  kills: number;
  sessions: number;
  acknowledged: number;
  duplicates: number;
  disconnects: number;
  failures: string[];
}

interface World {
  servers: RestartableServer[];
  report: FaultReport;
}

const SESSIONS_AT_ONCE = 8;

export async function simulateFaults(
  servers: RestartableServer[],
  kills: number,
  seed: number,
): Promise<FaultReport> {
  const report: FaultReport = {
    kills: 0,
    sessions: 0,
    acknowledged: 0,
    duplicates: 0,
    disconnects: 0,
    failures: [],
  };
  const world = { servers, report };
  const tables = indices(SESSIONS_AT_ONCE).map(async (table) => {
    for (let game = 0; report.kills < kills; game++)
      await playSession(world, seededRandom(seed, table, game));
  });
  const random = seededRandom(seed);
  const killer = async (): Promise<void> => {
    for (; report.kills < kills; report.kills++) {
      await setTimeout(200 + random.below(900));
      await random.pick(servers).restart();
    }
  };
  await Promise.all([killer(), ...tables]);
  return report;
}

async function playSession(world: World, random: Random): Promise<void> {
  const insist = <Reply>(route: string, call: object): Promise<NonNullable<Reply | undefined>> =>
    until(() =>
      ask<Reply>(item(world.servers, Date.now() % world.servers.length).url, route, call).catch(
        () => undefined,
      ),
    );

  const body = {
    title: 'Faults',
    answers: 'shared',
    crumb: '0',
    mode: random.pick(['quick', 'published']),
  };
  const { code, hostToken } = await insist<Created>('POST /api/sessions', { body });
  const given = await Promise.all(
    NAMES.map(async (name) => {
      const own = seededRandom(random.below(2 ** 30));
      const key = `${name}${code}`.repeat(4);
      const { seat, token } = await insist<{ seat: number; token: string }>(
        `POST /api/sessions/${code}/seats`,
        { body: { name, key } },
      );
      return { seat, answers: await playSeat(world, token, own) };
    }),
  );

  const record = await insist<SessionRecord>(`GET /api/sessions/${code}/record`, {
    token: hostToken,
  });
  const { standing, faults } = verify(record);
  if (standing !== 'certified')
    world.report.failures.push(`${code} is not certified: ${faults.join(' ')}`);
  for (const { seat, answers } of given) {
    const stored = record.queries
      .filter((query) => query.seat === seat)
      .map(({ kind, to, value }) => (kind === 'cut' ? to : value));
    if (stored.join() !== answers.join())
      world.report.failures.push(
        `${code}, seat ${seat}: sent ${answers.join()}, stored ${stored.join()}`,
      );
  }
  world.report.sessions++;
}

/** Plays one seat over a bad connection. Returns every number that was acknowledged, in order. */
async function playSeat(
  { servers, report }: World,
  token: string,
  random: Random,
): Promise<string[]> {
  const socket = connect(random.pick(servers).url, token);
  const valuation = valuationFor(random.below(2 ** 30));
  const acknowledged = new Map<string, AnswerMessage>();
  const now: { prompt: PromptView | null; isDone: boolean } = { prompt: null, isDone: false };
  socket.on('view', ({ prompt, status }) => {
    if (prompt && acknowledged.delete(prompt.id))
      report.failures.push(`${prompt.id} was acknowledged, then lost`);
    Object.assign(now, { prompt, isDone: status === 'done' });
  });

  async function send(message: AnswerMessage): Promise<boolean> {
    await until(() => socket.connected);
    const reply = await socket.emitWithAck('answer', message).catch(() => undefined);
    if (reply?.ok === false)
      report.failures.push(`${message.promptId} was refused: ${reply.error.message}`);
    return reply !== undefined;
  }

  for (;;) {
    const prompt = await until(() =>
      now.prompt && !acknowledged.has(now.prompt.id) ? now.prompt : now.isDone,
    );
    if (typeof prompt === 'boolean') break;
    const message = truthfulAnswer(prompt, valuation);
    await setTimeout(random.below(120));
    for (let isAnswered = false; !isAnswered;) {
      const copies = [
        message,
        ...(random.below(4) === 0 ? [random.pick([message, ...acknowledged.values()])] : []),
      ];
      const replies = copies.map(send);
      report.duplicates += copies.length - 1;
      if (random.below(6) === 0) {
        await setTimeout(random.below(4));
        socket.io.engine.close();
        report.disconnects++;
      }
      isAnswered = item(await Promise.all(replies), 0);
    }
    acknowledged.set(prompt.id, message);
    report.acknowledged++;
  }
  socket.disconnect();
  return [...acknowledged.values()].flatMap(({ answers }) => answers);
}
