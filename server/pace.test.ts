import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Backlog, paced, rest } from './pace.ts';

/** Each call makes the clock say that work was done. */
function slowWork() {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  return (ms = 1000) => (now += ms);
}

test('a paced job lets others in between its slices', async () => {
  const work = slowWork();
  const order = [];
  void setImmediate().then(() => order.push('other'));
  for await (const each of paced(['a', 'b'])) order.push(work() && each);
  expect(order).toEqual(['a', 'other', 'b']);
});

/** Counts the turns of the event loop, and with `each`, works in every one. */
function countTurns(each = () => undefined) {
  const count = { turns: 0 };
  let next;
  const turn = () => {
    count.turns++;
    each();
    next = globalThis.setImmediate(turn);
  };
  turn();
  onTestFinished(() => clearImmediate(next));
  return count;
}

test('long steps that fall due together leave the turns of a request between them', async () => {
  const work = slowWork();
  const count = countTurns();
  const step = () => rest().then(() => work(50) && count.turns);
  const [first, second] = await Promise.all([step(), step()]);
  expect(Math.min(first, Math.abs(second - first))).toBeGreaterThanOrEqual(9);
});

test('a rest ends though the server is never calm', async () => {
  const work = slowWork();
  const count = countTurns(() => work(100));
  await rest();
  expect(count.turns).toBeGreaterThan(1);
});

test('a backlog handles in slices, and once, whatever is added twice while it waits', async () => {
  const work = slowWork();
  const handled = [];
  const backlog = new Backlog((each) => handled.push(work() && each));
  backlog.add(['a', 'b', 'c']);
  backlog.add(['c', 'a']);
  expect(handled).toEqual(['a']);
  await vi.waitFor(() => expect(handled).toEqual(['a', 'b', 'c', 'a']));
});
