import { existsSync } from 'node:fs';
import { parsed } from '#shared/wire/fields.ts';
import { databaseUrl, readSettings } from '../settings/settings.ts';
import { copyDatabase } from '../store/copy.ts';
import { openDatabase, sqlitePath } from '../store/open.ts';
import { backUpSqlite } from '../store/sqlite.ts';
import { counted } from './counted.ts';

export function backUp(target: string): string {
  const path = sqlitePath(readSettings(process.env).DATABASE_URL);
  if (!path) throw new Error('This backs up SQLite. For PostgreSQL, use pg_dump.');
  backUpSqlite(path, target);
  return `Backed up ${path} to ${target}`;
}

export async function copy(from: string, to: string): Promise<string> {
  const path = sqlitePath(from) ?? from;
  if (!existsSync(path)) throw new Error('The first argument must be a SQLite file that exists.');
  const targetUrl = parsed(databaseUrl, to);
  const source = await openDatabase(`file:${path}`);
  const target = await openDatabase(targetUrl);
  try {
    return `Copied ${counted(await copyDatabase(source, target), 'session or class', 'sessions and classes')}.`;
  } finally {
    await Promise.all([source.close(), target.close()]);
  }
}
