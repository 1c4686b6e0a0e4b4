import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { newLog, rowsOf } from '../log/machine.ts';
import { testDatabase } from '../testing/in-process.ts';
import { openDatabase } from './open.ts';
import Sqlite from './sqlite-driver.ts';
import { Conflict, Store } from './store.ts';

async function open(url) {
  const database = await openDatabase(url);
  const store = new Store(database);
  onTestFinished(() => store.close());
  return { store, prisma: database.prisma };
}

describe.each(process.env.TEST_POSTGRES_URL ? ['sqlite', 'postgresql'] : ['sqlite'])(
  '%s',
  (kind) => {
    test('of writes committed together, a conflicting one fails alone and whole', async () => {
      const { store } = await open(await testDatabase(kind));
      await Promise.all(
        ['A', 'B'].map((code) => store.write(newLog({ code, kind: 'session' }, ['first']))),
      );
      const outcomes = await Promise.allSettled([
        store.write({ events: rowsOf('A', 1, 5, ['winner']) }),
        store.write({
          events: [...rowsOf('C', 0, 5, ['new']), ...rowsOf('A', 1, 5, ['loser', 'more'])],
          logs: [{ code: 'C', kind: 'session', createdAt: 5 }],
        }),
        store.write({ events: rowsOf('B', 1, 2 ** 42, ['it\'s "other" $1 ?']) }),
        store.write({ events: rowsOf('GONE', 1, 5, ['orphan']) }),
      ]);
      expect(outcomes.map(({ reason }) => reason instanceof Conflict)).toEqual([
        false,
        true,
        false,
        true,
      ]);
      expect(await store.heads(['A', 'B', 'C'])).toEqual(
        new Map([
          ['A', 2],
          ['B', 2],
        ]),
      );
      expect(await store.events('B', 2)).toEqual([
        { code: 'B', seq: 2, at: 2 ** 42, body: JSON.stringify('it\'s "other" $1 ?') },
      ]);
    });

    test('of two stores that race for many logs, one wins each, with all its events', async () => {
      const url = await testDatabase(kind);
      const stores = [(await open(url)).store, (await open(url)).store];
      const codes = Array.from({ length: 40 }, (_, at) => `L${at}`);
      await Promise.all(
        codes.map((code) => stores[0].write(newLog({ code, kind: 'session' }, ['first']))),
      );
      const offers = [
        ['"\\\0é', 'b'],
        ['c', 'd', 'e'],
      ];
      const winners = [];
      const race = (side) => (code) =>
        stores[side].write({ events: rowsOf(code, 1, 2 ** 42, offers[side]) }).then(
          () => winners.push([code, side]),
          (error) => expect(error).toBeInstanceOf(Conflict),
        );
      await Promise.all([...codes.map(race(0)), ...codes.toReversed().map(race(1)), race(0)('L0')]);
      expect(winners.map(([code]) => code).sort()).toEqual(codes.toSorted());
      for (const [code, side] of winners)
        expect(await stores[0].events(code, 2)).toEqual(rowsOf(code, 1, 2 ** 42, offers[side]));
    });

    test('of secrets offered at once, one is kept, and everyone is given that one', async () => {
      const { store } = await open(await testDatabase(kind));
      const given = await Promise.all(['a', 'b', 'c'].map((each) => store.secret('key', each)));
      expect(given).toEqual(Array(3).fill(await store.secret('key', 'late')));
    });

    test('a write of more rows than one statement takes is still whole or nothing', async () => {
      const { store } = await open(await testDatabase(kind));
      await store.write(newLog({ code: 'A', kind: 'session' }, ['first']));
      const events = rowsOf('A', 1, 5, Array(20_000).fill('x'));
      await expect(store.write({ events: [...events, events[0]] })).rejects.toThrow(Conflict);
      await store.write({ events });
      expect((await store.heads(['A'])).get('A')).toBe(20_001);
    });

    test('a class is deleted with its groups and pictures, and is not idle while a group is busy', async () => {
      const { store, prisma } = await open(await testDatabase(kind));
      const bytes = new Uint8Array([0, 255]);
      await store.write({
        ...newLog({ code: 'K', kind: 'class' }, ['class']),
        pictures: [{ id: 'p', code: 'K', bytes }],
      });
      await store.write(newLog({ code: 'K-1-1', kind: 'session', parentCode: 'K' }, ['group']));
      const later = Date.now() + 5000;
      await store.write({ events: rowsOf('K-1-1', 1, later + 1, ['answer']) });
      expect([...(await store.picture('p'))]).toEqual([0, 255]);
      expect([await store.idleSince(later, 9), await store.idleSince(later + 2, 9)]).toEqual([
        [],
        ['K'],
      ]);
      await store.remove(['K']);
      expect([
        await prisma.log.count(),
        await prisma.event.count(),
        await prisma.picture.count(),
      ]).toEqual([0, 0, 0]);
    });

    test('a database opens twice at once, and one from a newer version not at all', async () => {
      const url = await testDatabase(kind);
      const [{ prisma }] = await Promise.all([open(url), open(url)]);
      await prisma.$executeRawUnsafe(
        "INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '9999_future')",
      );
      await expect(openDatabase(url)).rejects.toThrow(
        'newer version of Evenhand (migration 9999_future)',
      );
    });
  },
);

test('SQLite is in WAL mode, and syncs every commit', async () => {
  const { prisma } = await open(await testDatabase());
  const pragma = async (name) => String((await prisma.$queryRawUnsafe(`PRAGMA ${name}`))[0][name]);
  expect([await pragma('journal_mode'), await pragma('synchronous')]).toEqual(['wal', '2']);
});

test('the migrations make exactly the tables and columns of the schema', async () => {
  const url = await testDatabase();
  await open(url);
  const sqlite = new Sqlite(url.slice('file:'.length), { readonly: true });
  onTestFinished(() => void sqlite.close());
  const types = { String: 'TEXT', Int: 'INTEGER', BigInt: 'BIGINT', Bytes: 'BLOB' };
  const models = [
    ...readFileSync('prisma/schema.prisma', 'utf8').matchAll(/^model (\w+) {([^}]+)}/gm),
  ];
  const tables = sqlite
    .prepare("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE '%prisma%'")
    .pluck()
    .all();
  expect(tables).toEqual(models.map(([, name]) => name));
  for (const [, model, body] of models) {
    const fields = [...body.matchAll(/^ +(\w+) +(String|Int|BigInt|Bytes)(\??)/gm)].map(
      ([, name, type, optional]) => [name, types[type], optional ? 0 : 1],
    );
    expect(
      sqlite.pragma(`table_info(${model})`).map(({ name, type, notnull }) => [name, type, notnull]),
    ).toEqual(fields);
  }
});
