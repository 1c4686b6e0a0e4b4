import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { build } from 'esbuild';
import { indices } from '#shared/lists.ts';
import { seededRandom } from '#shared/random.ts';
import type { Scratch } from '../server/testing/process.ts';
import { boardgameGame, evenhandGame, relayGame, type Game, type Seating } from './games.ts';
import { inParallel, spread, startEvenhand, startMeasured, tenths, type Measured } from './measured.ts';

const GAMES = 400;
const AT_ONCE = 100;
const WAVES = 3;

async function seatAll(url: string, seating: Seating, numbers: number[]): Promise<Game[]> {
  const games: Game[] = [];
  await inParallel(numbers, 20, async (number) => games.push(await seating(url, number)));
  return games;
}

/** Seating and connecting are left out for all alike, and so is a first wave that warms up. */
async function measure(server: Measured, seating: Seating): Promise<Record<string, number>> {
  const total = { answers: 0, cpu: 0, ms: 0, latencies: [] as number[] };
  for (const wave of indices(WAVES + 1)) {
    const games = await seatAll(server.url, seating, indices(GAMES).map((game) => wave * GAMES + game));
    const before = await server.usage();
    const started = performance.now();
    const latencies: number[] = [];
    const counts: number[] = [];
    await inParallel(games, AT_ONCE, async ({ play }) => counts.push(await play(latencies)));
    if (wave > 0) {
      total.ms += performance.now() - started;
      total.cpu += (await server.usage()).cpuMicroseconds - before.cpuMicroseconds;
      total.answers += counts.reduce((a, b) => a + b);
      total.latencies.push(...latencies);
    }
    for (const { close } of games) close();
  }
  const { peakMegabytes } = await server.usage();
  await server.kill();
  return {
    answers: total.answers,
    'CPU µs each': Math.round(total.cpu / total.answers),
    'each second': Math.round((total.answers / total.ms) * 1000),
    ...spread(total.latencies),
    'peak MB': peakMegabytes,
  };
}

export async function throughput(scratch: Scratch): Promise<void> {
  if (!existsSync('bench/rival/node_modules')) execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: 'bench/rival', stdio: 'inherit' });
  // Built first, so that no TypeScript loader runs in a process that is measured.
  await build({ entryPoints: ['bench/relay-server.ts', 'bench/boardgame-server.ts'], outdir: 'bench/generated', format: 'esm' });
  const boardgame = ['bench/generated/boardgame-server.js'];

  const relay = await measure(await startMeasured(['bench/generated/relay-server.js']), relayGame);
  const evenhand = await measure(await startEvenhand(scratch.path('throughput.db')), evenhandGame());
  const inMemory = await measure(await startMeasured(boardgame), boardgameGame);
  const onFiles = await measure(await startMeasured(boardgame, { FOLDER: scratch.path('matches') }), boardgameGame);
  console.table({ 'Socket.IO relay': relay, Evenhand: evenhand, 'boardgame.io, memory': inMemory, 'boardgame.io, files': onFiles });

  const times = (column: string, other: Record<string, number>): number => tenths((evenhand[column] ?? 0) / (other[column] ?? 0));
  console.log(`CPU for each answer: ${times('CPU µs each', relay)} times the relay's.`);
  console.log(`Answers a second: ${times('each second', onFiles)} times the file store's.`);
}

const CROWD_GAMES = 750;
const CROWD_MS = 60_000;
/** About half a session, so that the sessions are not all at the same point. */
const CROWD_START_MS = 8000;

/** 3,000 players who think for 1 to 3 s. A finished session is replaced at once by a new one. */
export async function crowd(scratch: Scratch): Promise<void> {
  const server = await startEvenhand(scratch.path('crowd.db'));
  const random = seededRandom(1);
  const seating = evenhandGame(() => 1000 + random.below(2000));
  const games = await seatAll(server.url, seating, indices(CROWD_GAMES));
  const latencies: number[] = [];
  const end = performance.now() + CROWD_MS;
  let sessions = CROWD_GAMES;
  const ownDelay = monitorEventLoopDelay({ resolution: 1 });
  ownDelay.enable();
  const before = await server.usage();
  await inParallel(games, CROWD_GAMES, async (first) => {
    await setTimeout(random.below(CROWD_START_MS));
    for (let game = first; ; game = await seating(server.url, sessions++)) {
      await game.play(latencies);
      game.close();
      if (performance.now() > end) return;
    }
  });
  const { peakMegabytes, cpuMicroseconds } = await server.usage();
  await server.kill();
  const load = Math.round((cpuMicroseconds - before.cpuMicroseconds) / (performance.now() - end + CROWD_MS) / 10);
  console.table({ '3,000 players': { sessions, ...spread(latencies), 'peak MB': peakMegabytes, '% of a core': load } });
  console.log(`These include the load generator's own delays: ${tenths(ownDelay.percentile(99) / 1e6)} ms at p99, ${tenths(ownDelay.max / 1e6)} ms at most.`);
}
