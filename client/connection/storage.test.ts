import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.unstubAllGlobals();
});

async function reloaded() {
  vi.resetModules();
  const storage = await import('./storage.ts');
  storage.keepLinksInHistory();
  return storage;
}

test('with storage blocked, a draft is carried over one reload, and the links over all', async () => {
  const history = { state: null, replaceState: (state) => (history.state = state) };
  vi.stubGlobal('history', history);
  vi.stubGlobal('localStorage', undefined);
  const first = await reloaded();
  first.store('links', ['mine']);
  first.store('draft', ['1/3']);
  first.carryOverReload();

  const second = await reloaded();
  expect([second.recall('links'), second.recall('draft')]).toEqual([['mine'], ['1/3']]);
  // By now the draft may be out of date.
  const third = await reloaded();
  expect([third.recall('links'), third.recall('draft')]).toEqual([['mine'], null]);
});
