import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { build } from 'esbuild';
import { indices } from '#shared/lists.ts';
import type { Scratch } from '../server/testing/process.ts';
import { boardgameGame, evenhandGame, relayGame, seatAll, type Seating } from './games.ts';
import {
  inParallel,
  spread,
  startEvenhand,
  startMeasured,
  tenths,
  type Measured,
} from './measured.ts';

const GAMES = 400;
const AT_ONCE = 100;
const WAVES = 3;

/** Seating and connecting are left out for all alike, and so is a first wave that warms up. */
async function measure(server: Measured, seating: Seating): Promise<Record<string, number>> {
  const total = { answers: 0, cpu: 0, ms: 0, latencies: [] as number[] };
  for (const wave of indices(WAVES + 1)) {
    const games = await seatAll(
      server.url,
      seating,
      indices(GAMES).map((game) => wave * GAMES + game),
    );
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
  if (!existsSync('bench/rival/node_modules'))
    execSync('npm ci --ignore-scripts --no-audit --no-fund', {
      cwd: 'bench/rival',
      stdio: 'inherit',
    });
  // Built first, so that no TypeScript loader runs in a process that is measured.
  await build({
    entryPoints: ['bench/relay-server.ts', 'bench/boardgame-server.ts'],
    outdir: 'bench/generated',
    format: 'esm',
  });
  const boardgame = ['bench/generated/boardgame-server.js'];

  const relay = await measure(await startMeasured(['bench/generated/relay-server.js']), relayGame);
  const evenhand = await measure(
    await startEvenhand(scratch.path('throughput.db')),
    evenhandGame(),
  );
  const inMemory = await measure(await startMeasured(boardgame), boardgameGame);
  const onFiles = await measure(
    await startMeasured(boardgame, { FOLDER: scratch.path('matches') }),
    boardgameGame,
  );
  console.table({
    'Socket.IO relay': relay,
    Evenhand: evenhand,
    'boardgame.io, memory': inMemory,
    'boardgame.io, files': onFiles,
  });

  const times = (column: string, other: Record<string, number>): number =>
    tenths((evenhand[column] ?? 0) / (other[column] ?? 0));
  console.log(`CPU for each answer: ${times('CPU µs each', relay)} times the relay's.`);
  console.log(`Answers a second: ${times('each second', onFiles)} times the file store's.`);
}
