import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // As in the built server, Prisma's adapter gets the driver that suits this Node.
    alias: { 'better-sqlite3': resolve('server/store/sqlite-driver.ts') },
    server: { deps: { inline: ['@prisma/adapter-better-sqlite3'] } },
    include: ['{shared,server,client,scripts,deploy}/**/*.test.ts'],
    setupFiles: ['server/testing/repeatable-draws.ts'],
    // These need a PostgreSQL server, which `npm run test:postgres` and `test:deploy` start.
    exclude: process.env.TEST_POSTGRES_URL ? [] : ['**/*.postgres.test.ts', 'deploy/**'],
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: '100%',
    // Generous on purpose: a time-out catches a hang, and speed is the benchmark's business.
    testTimeout: 240_000,
    hookTimeout: 120_000,
  },
});
