// Servers inside a test draw their roles, bots and groups alike in every run, so that a failure can
// be repeated. `DRAWS=2 npx vitest run` tries other draws.
import { beforeEach, vi } from 'vitest';

// This runs again for each test file, while a server that is already loaded keeps its first mock.
const draws = vi.hoisted(
  () => ((globalThis as { draws?: { made: number } }).draws ??= { made: 0 }),
);

beforeEach(() => {
  draws.made = 0;
});

vi.mock(import('../log/tokens.ts'), async (original) => ({
  ...(await original()),
  newSeed: () => Number(process.env.DRAWS ?? 1) * 1_000_003 + draws.made++,
}));
