import { randomUUID } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import type { Database } from './database.ts';
import { PrismaClient } from './generated/postgresql/client.ts';
import {
  LIST_APPLIED,
  createMigrationsTable,
  pendingMigrations,
  recordMigration,
  type AppliedMigration,
} from './migrations.ts';

/** The key that Prisma's own migrations lock. */
const MIGRATION_LOCK = 72707369;

export async function openPostgres(connectionString: string): Promise<Database> {
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: 5000,
    query_timeout: 30_000,
  });
  // A lost connection fails the query that uses it. Unheard, its event would also end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  try {
    await migrate(pool);
  } catch (error) {
    await pool.end();
    throw error;
  }
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
  return {
    // Both clients come from one schema, but their types do not know it.
    prisma: prisma as unknown as Database['prisma'],
    pool,
    scrub: () => Promise.resolve(),
    close: async () => {
      await prisma.$disconnect();
      await pool.end();
    },
  };
}

async function migrate(pool: pg.Pool): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    await client.query(createMigrationsTable('TIMESTAMPTZ'));
    const { rows } = await client.query<AppliedMigration>(LIST_APPLIED);
    for (const { name, sql, checksum } of pendingMigrations('prisma/postgresql/migrations', rows)) {
      await client.query('BEGIN');
      await client.query(sql);
      await client.query(recordMigration('$1, $2, $3'), [randomUUID(), checksum, name]);
      await client.query('COMMIT');
    }
  } finally {
    // Ending the connection frees the lock, and rolls back a migration that failed.
    client.release(true);
  }
}
