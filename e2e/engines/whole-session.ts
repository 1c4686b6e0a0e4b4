import type { SessionRecord } from '#shared/record/schema.ts';
import { verify } from '#shared/record/verify.ts';
import { ask } from '../../server/testing/client.ts';
import { scratchFolder } from '../../server/testing/process.ts';
import { expect, test as base } from '../support/fixtures.ts';
import { Programs } from './engine.ts';
import { firefox } from './firefox.ts';
import { Visitor, button } from './visitor.ts';
import { webkit } from './webkit.ts';

const test = base.extend<{ programs: Programs }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  programs: async ({}, provide, info) => {
    const home = scratchFolder();
    const programs = new Programs(home.path(''));
    await provide(programs);
    await info.attach('What the browser printed', { body: programs.output });
    await programs.stop();
    home.remove();
  },
});

const day = (date: string): string => `.canvas [data-date$="-${date}"]`;

/** Two made-up people, with the first and the last of the days that each likes best. */
const PAIR = [
  ['Ana', '06-07', '06-20'],
  ['Bo', '08-09', '08-22'],
] as const;

/** The create page starts on next summer. Returns the invitation's address. */
async function create(visitor: Visitor, site: string): Promise<string> {
  await visitor.open(site);
  await visitor.find(button('Divide something'));
  await visitor.inspect('home');
  await visitor.tap(button('Divide something'));
  // A select's list is not part of the page, so the keyboard chooses.
  await visitor.tap(['label', 'How many people?']);
  await visitor.type('2');
  await visitor.tap(['label', 'Cut and choose together']);
  await visitor.inspect('create');
  await visitor.tap(button('Create the invitation'));
  await visitor.sees('Invitation link');
  await visitor.inspect('lobby');
  return visitor.read(`document.querySelector('input[readonly]').value`);
}

async function paint(visitor: Visitor, first: string, last: string): Promise<void> {
  await visitor.tap(button('Sketch what I value'));
  await visitor.drag(day(first), day(last));
  await visitor.sees('Best: 14 days');
  await visitor.tap(['.brushes label', 'I can’t come']);
  await visitor.tap(day('07-15'));
  await visitor.sees('I can’t come: 1 day');
  await visitor.inspect('painting');
  await visitor.tap(button('Save my sketch'));
  await visitor.find(button('Change my sketch'));
}

/** Three days are too short a stay for the house rules, so a plan is sure to follow this cut. */
async function cut(visitor: Visitor): Promise<void> {
  await visitor.drag('.knife span', '.exercise .tick + .tick + .tick');
  await visitor.sees('Part A · 3 days');
  await visitor.inspect('knife');
}

async function rate(visitor: Visitor): Promise<void> {
  await visitor.tap(button('Rate each part instead'));
  // From half way up by a quarter of the height, which holds only if nothing moves under the finger.
  await visitor.drag('.share-bar + .share-bar', { x: 0, y: -36 });
  await expect.poll(() => visitor.textOf('.share-bar + .share-bar')).toMatch(/^7[3-7]%/);
  await visitor.inspect('bars');
}

async function answer(visitor: Visitor, move: typeof cut): Promise<void> {
  await visitor.tap(button('Skip the practice'));
  await move(visitor);
  await visitor.tap(button('Review my answer'));
  await visitor.tap(button('Send my answer'));
  await visitor.sees('answer saved');
}

async function playSession(visitor: Visitor, site: string): Promise<void> {
  const invitation = await create(visitor, site);
  const code = invitation.slice(invitation.lastIndexOf('/') + 1);
  const sitAt = (seat?: number): Promise<void> => visitor.open(`${site}/session/${code}/${seat}`);
  for (const [name, first, last] of PAIR) {
    await visitor.open(invitation);
    await visitor.tap(['label', 'Your name']);
    await visitor.type(name);
    await visitor.tap(button('Take a seat'));
    await paint(visitor, first, last);
  }
  const links = await visitor.read<{ role: string; token: string }[]>(
    `JSON.parse(localStorage['evenhand.links'])`,
  );
  // Each person's record holds their own answers only.
  const records = (): Promise<SessionRecord[]> =>
    Promise.all(
      links
        .filter(({ role }) => role === 'seat')
        .map(({ token }) =>
          ask<SessionRecord>(site, `GET /api/sessions/${code}/record`, { token }),
        ),
    );

  const [cutter, chooser] = (await records())[0]?.roles ?? [];
  await sitAt(cutter);
  await answer(visitor, cut);
  await sitAt(chooser);
  await answer(visitor, rate);

  await visitor.find(button('Accept'));
  await visitor.sees('You get all 14 of your best days');
  await visitor.inspect('plan');
  await visitor.tap(button('Accept'));
  await visitor.sees('Accepted by you');
  await sitAt(cutter);
  await visitor.sees('You get all 14 of your best days');
  await visitor.tap(button('Accept'));
  await visitor.sees('Agreed by all: The plan');
  await visitor.inspect('result');
  const verdicts = (await records()).map((record) => verify(record).standing);
  expect(verdicts).toEqual(['certified', 'certified']);

  await visitor.tap(button('Replay it'));
  // The verdict comes last, and may move what is around it.
  await visitor.sees('Checked in this browser');
  await visitor.tap(button('Next step'));
  await visitor.sees('Step 2 of');
  await visitor.inspect('replay');
}

async function cutCake(visitor: Visitor): Promise<void> {
  await visitor.tap(button('Steady my hand'));
  await visitor.find(button('Just right'));
  const [, turn, turns] =
    /(\d) of (\d)/.exec((await visitor.textOf(button('Just right'))) ?? '') ?? [];
  await visitor.inspect('game-knife');
  await visitor.tap(button('Just right'));
  if (turn !== turns) await cutCake(visitor);
}

/** The lot decides whether the player cuts or picks, and a bot whether they trim. */
async function playFirstGame(visitor: Visitor, site: string): Promise<void> {
  await visitor.open(`${site}/try`);
  await visitor.tap('[aria-label="Cherry"] [aria-label="3 hearts"]');
  await visitor.inspect('game-hearts');
  await visitor.tap(button('Bring the knife'));
  let title = 'One cake';
  while (!title.startsWith('You get')) {
    const next = new RegExp(`^(?!${title.slice(0, 5)})(The lot|Which|A bot|You get)`);
    await expect.poll(async () => (title = (await visitor.textOf('h1')) ?? '')).toMatch(next);
    if (title.startsWith('Which')) {
      await visitor.tap(['label', 'Slice A']);
      await visitor.inspect('game-pick');
      await visitor.tap(button('I want slice A'));
    } else if (!title.startsWith('You get')) await cutCake(visitor);
  }
  await visitor.tap('.game button.primary');
  await visitor.sees('You would not swap with anyone');
  await visitor.inspect('game-ending');
}

for (const launch of [webkit, firefox]) {
  test(`${launch.name} plays a session and the first game`, async ({ server, programs }) => {
    const visitor = new Visitor(await launch(programs), launch.name);
    await playSession(visitor, server.url);
    await playFirstGame(visitor, server.url);
  });
}
