// 3,000 connected players, each thinking for 1 to 3 s about every prompt.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { indices, item } from '#shared/lists.ts';
import { seededRandom } from '#shared/random.ts';
import type { Scratch } from '../server/testing/process.ts';
import { evenhandGame, seatAll } from './games.ts';
import { inParallel, spread, startEvenhand, tenths } from './measured.ts';

const GAMES = 750;
const TURNOVER_MS = 60_000;

/** For `turnoverMs`, each finished session is replaced at once: created, seated and connected. */
async function measure(
  database: string,
  startWithinMs: number,
  turnoverMs: number,
): Promise<object> {
  const server = await startEvenhand(database);
  const random = seededRandom(1);
  const seating = evenhandGame(() => 1000 + random.below(2000));
  const games = await seatAll(server.url, seating, indices(GAMES));
  const ownDelay = monitorEventLoopDelay({ resolution: 1 });
  ownDelay.enable();

  const latencies: number[] = [];
  const end = performance.now() + turnoverMs;
  let sessions = GAMES;
  await inParallel(indices(GAMES), GAMES, async (table) => {
    await setTimeout(random.below(startWithinMs));
    await item(games, table).play(latencies);
    while (performance.now() < end) {
      item(games, table).close();
      games[table] = await seating(server.url, sessions++);
      await item(games, table).play(latencies);
    }
  });
  ownDelay.disable();
  const { peakMegabytes } = await server.usage();
  for (const { close } of games) close();
  await server.kill();
  return {
    sessions,
    ...spread(latencies),
    'peak MB': peakMegabytes,
    "generator's longest stall ms": tenths(ownDelay.max / 1e6),
  };
}

export async function crowd(scratch: Scratch): Promise<void> {
  console.table({
    'one session each': await measure(scratch.path('crowd.db'), 2000, 0),
    'with turnover': await measure(scratch.path('turnover.db'), 8000, TURNOVER_MS),
  });
}
