// Generates a Prisma client for each database, from the one schema.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const SCHEMA = 'prisma/schema.prisma';
const DERIVED = 'prisma/generated/postgresql.prisma';

mkdirSync('prisma/generated', { recursive: true });
writeFileSync(
  DERIVED,
  readFileSync(SCHEMA, 'utf8').replaceAll('sqlite', 'postgresql').replace('"../', '"../../'),
);

const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
for (const schema of [SCHEMA, DERIVED]) {
  execFileSync(process.execPath, [prisma, 'generate', '--no-hints', '--schema', schema], {
    stdio: ['ignore', 'ignore', 'inherit'],
    // Generating never starts the schema engine, but downloads it unless told that it is here.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  });
}
