import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // As in the built server, Prisma's adapter gets the driver that suits this Node.
    alias: { 'better-sqlite3': resolve('server/store/sqlite-driver.ts') },
    server: { deps: { inline: ['@prisma/adapter-better-sqlite3'] } },
    setupFiles: ['server/testing/repeatable-draws.ts'],
    // These need a PostgreSQL server, which `npm run test:postgres` and `test:deploy` start.
    exclude: process.env.TEST_POSTGRES_URL ? [] : ['**/*.postgres.test.ts', 'deploy/**'],
    // Many tests wait for a deadline or a restart, during which a core would be idle.
    maxWorkers: Math.ceil(availableParallelism() * 1.5),
    // Generous on purpose: a time-out catches a hang, and speed is the benchmark's business.
    testTimeout: 240_000,
    hookTimeout: 120_000,
    projects: [
      // These files share their processes, since loading and warming up a server costs seconds.
      { extends: true, test: { name: 'server', include: ['server/**/*.test.ts'], isolate: false } },
      {
        extends: true,
        test: { name: 'rest', include: ['{shared,client,scripts,deploy}/**/*.test.ts'] },
      },
    ],
  },
});
