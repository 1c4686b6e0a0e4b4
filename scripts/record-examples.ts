// Makes the home page's recordings: for each, the shortest fitting game among seeded bot sessions.
import { mkdirSync, writeFileSync } from 'node:fs';
import { indices } from '#shared/lists.ts';
import { PROTOCOLS, type Mode, type ProtocolName } from '#shared/protocols/catalogue.ts';
import { currentRules, play, randomTruthful, type Played } from '#shared/protocols/play.ts';
import { seededRandom } from '#shared/random.ts';
import { recordOfPlayed } from '#shared/record/write.ts';

const FOLDER = 'client/public/recordings';
const SEEDS = 600;
const resource = {
  kind: 'dates',
  first: '2027-06-01',
  last: '2027-08-31',
  blocked: [],
  timeZone: 'UTC',
};

const reached =
  (branch: string) =>
  ({ table }: Played) =>
    [...table.branches].some((each) => each.startsWith(branch));

const WANTED: Record<string, [ProtocolName, Mode, (played: Played) => boolean]> = {
  short: [
    'aziz-mackenzie-4',
    'quick',
    (played) => played.table.round === 2 && reached('core: favourites')(played),
  ],
  permutation: ['aziz-mackenzie-4', 'published', reached('permutation')],
  domination: ['aziz-mackenzie-4', 'published', reached('post double domination: lines 2')],
  three: ['aziz-mackenzie-3', 'quick', reached('three agents: swap')],
};

mkdirSync(FOLDER, { recursive: true });
for (const [name, [protocol, mode, fits]] of Object.entries(WANTED)) {
  const { players } = PROTOCOLS[protocol];
  const played = indices(SEEDS)
    .map((seed) => play(currentRules(protocol, mode), randomTruthful(seededRandom(seed), players)))
    .filter(fits)
    .reduce((a, b) => (b.table.steps.length < a.table.steps.length ? b : a));
  const record = recordOfPlayed(
    played,
    indices(players).map((seat) => `Bot ${seat + 1}`),
    'bot',
  );
  writeFileSync(`${FOLDER}/${name}.json`, JSON.stringify({ ...record, resource }));
  console.log(`${name}: ${played.table.steps.length} steps, ${played.queries.length} queries`);
}
