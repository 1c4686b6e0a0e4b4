import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ONE, ratio } from '#shared/cake/number.ts';
import { WHOLE, cutAt } from '#shared/cake/piece.ts';
import { indices } from '#shared/lists.ts';
import { MODES, PROTOCOL_NAMES, sizesOf } from '#shared/protocols/catalogue.ts';
import { currentRules, play, randomTruthful, truthful } from '#shared/protocols/play.ts';
import { seededRandom } from '#shared/random.ts';
import { readRecord } from '#shared/record/read.ts';
import { recordOfPlayed } from '#shared/record/write.ts';
import { arbitrary, equalSegments } from '#shared/testing/agents.ts';
import { playSteeredAmanatidis } from '#shared/testing/steer-amanatidis.ts';
import { algorithmAt } from './algorithms.ts';
import { momentsOf, placeOf } from './moments.ts';
import { Scene } from './scene.ts';
import { tell } from './tell.ts';

const NAMES = ['Mia', 'Omar', 'Ruth', 'Theo', 'Uma', 'Vic', 'Wes', 'Zoe'];
const RELEASED = 'server/testing/fixtures/format-1';
const read = (path) => readRecord(readFileSync(path));
const recordOf = (played) =>
  recordOfPlayed(played, NAMES.slice(0, played.table.roles.length), 'bot');

function storyOf(record, { seats = indices(record.seats.length), isPlain = false } = {}) {
  return momentsOf(record, isPlain).map((moment) => {
    const scene = new Scene(record, moment.index, { seats, isPlain, isExact: false });
    const told = tell(scene, moment.beat);
    const words = [moment.chapter, told.sentence, ...told.reasons.map(({ text }) => text)].join(
      '\n',
    );
    return { ...moment, ...told, scene, words };
  });
}

function expectWellTold(record) {
  for (const { scene, beat, words, sentence, figures } of storyOf(record)) {
    expect(words).not.toMatch(/undefined|NaN|Someone | {2}| [,.]/);
    expect(algorithmAt(scene, beat).lit, sentence).toBeDefined();
    for (const [, lead, promised] of words.matchAll(/([\d.]+)% ahead \(.* least ([\d.]+)%/g))
      expect(Number(lead)).toBeGreaterThanOrEqual(Number(promised));
    const { step } = scene;
    if (step.type === 'value') expect(figures.rows).toHaveLength(step.seats.length);
    if (step.type !== 'deal') continue;
    for (const [place, part] of step.parts.entries()) {
      const letter = 'ABCDEFGH'[step.places?.[place] ?? place];
      if (part.length === 0) expect(sentence).not.toMatch(new RegExp(`\\b${letter}\\b`));
    }
    for (const [, ...figures] of words.matchAll(/share ([\d.]+)% ≥ \S+ ([\d.]+)% \+ ([\d.]+)%/g)) {
      const [own, theirs, left] = figures.map(Number);
      expect(own + 1e-9).toBeGreaterThanOrEqual(theirs + left);
    }
  }
  for (const { words, figures, diagram } of storyOf(record, { isPlain: true })) {
    expect(words).not.toContain('%');
    expect(JSON.stringify([words, figures, diagram?.key])).not.toMatch(
      /seat \d|quer(y|ies)|dominat|bonus|significant|agent/i,
    );
  }
  for (const { words, figures } of storyOf(record, { seats: [] })) {
    expect(words.replace('100%', '')).not.toContain('%');
    expect(figures?.rows ?? []).toEqual([]);
  }
}

describe('every moment is told, to a class, a family and the public', () => {
  test.each(PROTOCOL_NAMES.filter((name) => name !== 'plan'))('in %s', (protocol) => {
    for (const seed of indices(12)) {
      const random = seededRandom(seed);
      const players = random.pick(sizesOf(protocol));
      const agents = seed % 3 === 0 ? randomTruthful(random, players) : arbitrary(random);
      expectWellTold(
        recordOf(play(currentRules(protocol, MODES[seed % 2]), agents, indices(players))),
      );
    }
  });

  test('in both corrections of amanatidis-4', () => {
    const records = [0, 1, 2, 3, 4, 5, 6, 7, 37].map((seed) =>
      recordOf(playSteeredAmanatidis('published', seed)),
    );
    const types = records.flatMap(({ steps }) => steps.map(({ type }) => type));
    expect([...new Set(types)]).toEqual(expect.arrayContaining(['bonuses', 'gains', 'withdraw']));
    records.forEach(expectWellTold);
  });

  test.each(readdirSync(RELEASED).filter((name) => name.startsWith('record-')))(
    'in the released %s',
    (name) => {
      expectWellTold(read(`${RELEASED}/${name}`));
    },
  );
});

describe('the recorded permutation', () => {
  const record = read('client/public/recordings/permutation.json');
  const story = storyOf(record);
  const at = (label) => story[placeOf(story, label)];

  test('has marks that follow from the values shown', () => {
    expect(at('3').words).toContain('Omar, Ruth and Theo like B best, so they are competing');
    expect(at('3').figures.rows[2].cells.map(({ text }) => text)).toEqual([
      '4%',
      '85%',
      '5%',
      '6%',
    ]);
    expect(at('4').words).toMatch(/Theo wants B most, .* as much as D \(6%\)/);
    expect(at('5').words).toMatch(/Theo would trim most off B.*next mark, Ruth’s/);
    expect(at('5b').words).toContain(
      'Mia now dominates Theo: own share 25% ≥ Theo’s 5% + 20% left',
    );
  });

  test('is told from the problem to what it achieves', () => {
    expect(at('18').words).toContain('made sure of Theo alone');
    expect(at('18b').words).toContain('Theo’s bonus in round 3 is 5.2% − 3.47% = 1.73%');
    expect(at('18c').words).toMatch(/Omar cannot spare round 1[^]*Ruth cannot spare round 2/);
    expect(at('19').sentence).toContain('A goes from Theo to Ruth');
    expect(at('19b').words).toContain('Theo is now 1.73% behind Ruth');
    expect(at('19c').words).toContain(
      'Mia now dominates Ruth: own share 31.2% ≥ Ruth’s 30.4% + 0.16% left',
    );
  });

  test('opens the nearest moment for an address that names none', () => {
    expect(['5z', 'abc', '99'].map((label) => at(label).label)).toEqual(['5', '1', '23']);
  });

  test('shows one person nothing but their own values', () => {
    const own = { ...record, queries: record.queries.filter(({ seat }) => seat === 1) };
    const seen = (copy) =>
      storyOf(copy, { seats: [1] }).map(({ words, figures, diagram }) => [words, figures, diagram]);
    expect(seen(record)).toEqual(seen(own));
  });

  test('is still told if its steps name seats and parts that do not exist', () => {
    const strayed = (value, key) => {
      if (['holders', 'before', 'seats'].includes(key)) return [7, ...value.slice(2)];
      return ['cutter', 'holder', 'chosen'].includes(key) ? 7 : value;
    };
    for (const spared of ['holders', 'cutter', 'chosen', 'none']) {
      const steps = record.steps.map((step) =>
        Object.fromEntries(
          Object.entries(step).map(([key, value]) => [
            key,
            key === spared ? value : strayed(value, key),
          ]),
        ),
      );
      expect(storyOf({ ...record, steps })).toHaveLength(story.length);
    }
  });
});

describe('the ending', () => {
  const halves = [[['0', '1/2']], [['1/2', '1']]];

  test('of a proportional procedure shows its envy', () => {
    const played = play(
      currentRules('lone-divider', 'quick'),
      truthful(
        [
          [1, 1, 1],
          [4, 5, 1],
          [1, 7, 1],
        ].map(equalSegments),
      ),
      indices(3),
    );
    const { words } = storyOf(recordOf(played)).at(-1);
    expect(words).toContain('Omar envies Ruth');
    expect(words).not.toMatch(/nobody prefers|envy-free/);
  });

  test('is what was agreed, after the result', () => {
    const record = recordOf(
      play(
        currentRules('divide-and-choose', 'quick'),
        truthful(
          [
            [3, 1],
            [1, 3],
          ].map(equalSegments),
        ),
      ),
    );
    const offers = [{ kind: 'proposed', by: 1, shares: halves, votes: [true, true] }];
    expect(storyOf({ ...record, offers }).at(-1).chapter).toBe('The result');
    const [result, agreed] = storyOf({ ...record, offers, agreed: 0 }).slice(-2);
    expect([result.chapter, agreed.chapter]).toEqual(['The result', 'What was agreed']);
    expect(agreed.words).toMatch(/accepted this instead.*Omar[^]*not certified/);
    expect(agreed.division).toEqual(cutAt(WHOLE, [ratio(1, 2)]));
  });

  test('of a plan with envy weighs entitlements, and is not called certified', () => {
    const terms = { blocks: cutAt(WHOLE, [ratio(1, 2)]), entitlements: [ratio(2), ONE] };
    const tastes = [
      [3, 2],
      [1, 3],
    ].map(equalSegments);
    const record = {
      ...recordOf(play(currentRules('plan', 'quick'), truthful(tastes), [0, 1], terms)),
      seats: [{ name: 'Mia', entitlement: '2' }, { name: 'Omar' }],
      offers: [{ kind: 'plan', by: null, shares: halves, votes: [true, true], certified: false }],
      agreed: 0,
    };
    expectWellTold(record);
    for (const { words } of storyOf(record).slice(-2)) {
      expect(words).toContain('It is not certified');
      expect(words).toContain('Mia envies Omar, by 20% of the whole');
    }
  });
});
