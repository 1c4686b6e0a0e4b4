import { expect, onTestFinished, test, vi } from 'vitest';
import { newLog, rowsOf } from '../log/machine.ts';
import { testDatabase } from '../testing/in-process.ts';
import { openDatabase } from './open.ts';
import { Conflict, Store } from './store.ts';

async function threeLogs() {
  const database = await openDatabase(await testDatabase('postgresql'));
  const store = new Store(database);
  onTestFinished(() => store.close());
  for (const code of 'ABC') await store.write(newLog({ code, kind: 'session' }, ['first']));
  const write = (code) => store.write({ events: rowsOf(code, 1, 5, [code, 'more']) });
  return { store, prisma: database.prisma, write };
}

test('a lost race neither splits the commit nor costs a connection', async () => {
  const { prisma, write } = await threeLogs();
  const backend = () => prisma.$queryRaw`SELECT pg_backend_pid()`;
  await write('B');
  const before = await backend();
  const outcomes = await Promise.allSettled([...'ABC'].map(write));
  expect(outcomes.map(({ reason }) => reason instanceof Conflict)).toEqual([false, true, false]);
  expect(await backend()).toEqual(before);
  const commits =
    await prisma.$queryRaw`SELECT DISTINCT xmin::text FROM "Event" WHERE seq > 1 AND code <> 'B'`;
  expect(commits).toHaveLength(1);
});

test('logs that catch up together share a query, and each gets its own events', async () => {
  const { store, write } = await threeLogs();
  await Promise.all([...'AB'].map(write));
  const calls = vi.spyOn(store.health, 'during');
  const wanted = [
    ['A', 2],
    ['GONE', 2],
    ['B', 2],
    ['C', 2],
    ['A', 3],
  ];
  expect(await Promise.all(wanted.map(([code, seq]) => store.events(code, seq)))).toEqual([
    rowsOf('A', 1, 5, ['A', 'more']),
    [],
    rowsOf('B', 1, 5, ['B', 'more']),
    [],
    rowsOf('A', 2, 5, ['more']),
  ]);
  expect(calls).toHaveBeenCalledOnce();
});
