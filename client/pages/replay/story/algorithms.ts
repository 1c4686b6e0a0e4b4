// Each protocol in our own words, and the line that a moment carries out.
import { t } from '#shared/language/message.ts';
import { PROTOCOL_NAMES, type ProtocolName } from '#shared/protocols/catalogue.ts';
import type { Beat } from './moments.ts';
import type { Scene } from './scene.ts';

/** `cues` name the moments at which the line is lit. A `*` stands for any step of a chapter. */
export interface Line {
  text: string;
  cues: string[];
}

const line = (text: string, ...cues: string[]): Line => ({ text, cues });

const DRAW = line(t('Draw the order of the roles.'), 'draw');
const NO_ENVY = line(t('Check that nobody prefers another’s share.'), 'done');
const FAIR = line(t('Check that each of the n people has at least 1/n.'), 'done');
const LAST_TWO = line(
  t('Of the last two, one cuts in half and the other chooses.'),
  'cut in 2',
  'value',
  'pick',
);

const CORE = [
  line(t('A round: the cutter cuts what is left into four equal parts.'), 'cut'),
  line(t('The other three value the parts.'), 'value'),
  line(t('If each can have a favourite, hand those out, and stop.'), 'pick'),
  line(t('If not, rivals mark their best one or two parts down to the worth of the next.'), 'mark'),
  line(
    t(
      'Cut a part with several marks at the second from the right, and give it to the rightmost marker. The rest pick, the cutter last.',
    ),
    'deal',
  ),
  line(t('The trimmings are what is left. See who now dominates whom.'), 'leads'),
];
const PERMUTATION = [
  line(
    t(
      'If one person got the significant piece in all of a cutter’s four rounds, one of those must go to someone else.',
    ),
    'problem',
    'idea',
  ),
  line(t('Choose a round in which nobody’s bonus exceeds their other three together.'), 'bonuses'),
  line(
    t('Give its significant piece to the rival who marked it. The others pick again.'),
    'permutation *',
  ),
];
const EARLY = line(
  t(
    'In quick mode, finish as soon as the leads allow: hand the bits out whole, or let a line of people cut and pick.',
  ),
  'early-finish *',
);

const ALGORITHMS: Record<ProtocolName, Line[]> = {
  'aziz-mackenzie-4': [
    line(
      t(
        'Draw the order of cutting. Each cuts up to five rounds, so as to dominate two others. Quick mode opens with a round by each of the last two.',
      ),
      'draw',
    ),
    ...CORE,
    ...PERMUTATION,
    EARLY,
    line(
      t(
        'Once everyone dominates two others, those who still care share what is left by cutting and picking.',
      ),
      'post-double-domination *',
    ),
    NO_ENVY,
  ],
  'amanatidis-4': [
    line(
      t(
        'Draw the roles. Phase one: the first cuts five rounds, so as to dominate two others. Whoever is not dominated then cuts one.',
      ),
      'draw',
    ),
    ...CORE.slice(0, 2),
    line(
      t(
        'Whoever is far enough ahead waits. Whoever is unrivalled, or dominated by the rivals, takes their favourite whole.',
      ),
      'withdraw',
    ),
    ...CORE.slice(2),
    ...PERMUTATION,
    line(
      t('If the first dominates everybody, the other three finish by Selfridge–Conway.'),
      'selfridge-conway *',
      'done withdraws',
    ),
    line(
      t(
        'Phase two: a third person cuts two rounds, in which two others duel. If one wins both, they give up the smaller win.',
      ),
      'gains',
      'swap',
    ),
    line(
      t(
        'Phase three: the other two dominate those duellists, who share the rest by divide and choose.',
      ),
      'phase-three *',
    ),
    EARLY,
    NO_ENVY,
  ],
  'selfridge-conway': [
    DRAW,
    line(t('The cutter cuts three equal parts.'), 'cut'),
    line(t('The trimmer trims their best part until it ties with their second.'), 'value', 'mark'),
    line(
      t(
        'The chooser picks, then the trimmer, who must take the trimmed part if it is free. The cutter gets a whole one.',
      ),
      'value after mark',
      'deal',
    ),
    line(t('The cutter now dominates whoever has the trimmed part.'), 'leads'),
    line(
      t(
        'The third person cuts the trimming in three. The holder of the trimmed part picks, then the cutter.',
      ),
      'round 2',
    ),
    NO_ENVY,
  ],
  'aziz-mackenzie-3': [
    DRAW,
    line(t('Twice: the cutter cuts what is left into three equal parts.'), 'cut'),
    line(t('The other two value the parts.'), 'value'),
    line(t('If each can have a favourite, hand those out, and stop.'), 'pick'),
    line(t('If not, both mark their common favourite down to their second choice.'), 'mark'),
    line(
      t('Cut it at the left mark, and give it to the other marker. The trimming is what is left.'),
      'deal',
      'leads',
    ),
    line(
      t(
        'If one person won both times, they give up the smaller win. The cutter then dominates both.',
      ),
      'swap',
    ),
    line(t('Those two share the rest by divide and choose.'), 'round 3'),
    NO_ENVY,
  ],
  'divide-and-choose': [
    DRAW,
    line(t('The cutter cuts two equal parts.'), 'cut'),
    line(t('The chooser values them.'), 'value'),
    line(t('The chooser takes the better one, and the cutter the other.'), 'pick'),
    NO_ENVY,
  ],
  plan: [
    line(t('Lay the whole out in stretches, as the house rules allow.'), 'draw'),
    line(t('Everyone values every stretch.'), 'blocks'),
    line(t('Search for a division without envy, weighing shares by entitlement.'), 'deal'),
    line(t('If one is found, check it exactly. It is the result.'), 'done'),
    line(
      t(
        'If none is found, offer the one with least envy. It is not certified, and all must accept it.',
      ),
      'plan',
    ),
  ],
  'symmetric-cut-and-choose': [
    line(t('Draw who gets the left side if the marks tie.'), 'draw'),
    line(t('Both mark the point that halves the whole for them.'), 'bids'),
    line(t('Cut midway between the marks. Each gets the side with their own mark.'), 'deal'),
    NO_ENVY,
  ],
  'dubins-spanier': [
    DRAW,
    line(t('Each of the k people still waiting marks where 1/k of what is left ends.'), 'bids'),
    line(t('The leftmost marker takes all up to their mark, and leaves. Repeat.'), 'deal'),
    line(t('The last person takes the rest.'), 'rest'),
    FAIR,
  ],
  'last-diminisher': [
    DRAW,
    line(t('The first of the k people still waiting claims 1/k of what is left.'), 'claim'),
    line(t('In turn, whoever finds the claim worth no more than 1/k passes.'), 'pass'),
    line(t('Whoever finds it worth more shortens it to 1/k.'), 'diminish'),
    line(t('The last to mark takes it, and leaves. Repeat.'), 'deal'),
    LAST_TWO,
    FAIR,
  ],
  'even-paz': [
    DRAW,
    line(
      t('In a group of k, each marks where the due of half the group, rounded down, ends.'),
      'bids',
    ),
    line(
      t(
        'Cut at the middle mark. Those who marked furthest left share the left side, the others the right. Repeat on each side.',
      ),
      'split',
    ),
    line(t('Whoever is alone on a side takes it.'), 'deal'),
    FAIR,
  ],
  'lone-divider': [
    DRAW,
    line(t('The divider cuts an equal part for each of the k people.'), 'cut'),
    line(t('The others say which parts are worth at least 1/k to them.'), 'accept'),
    line(
      t(
        'Give as many as possible a part that they accept, but none that someone left out accepts. Repeat with the rest.',
      ),
      'deal',
    ),
    LAST_TWO,
    FAIR,
  ],
  'lone-chooser': [
    line(t('Draw the order of joining. The first holds everything.'), 'draw'),
    line(
      t('When the kth person joins, each earlier one in turn puts their share on the table.'),
      'reopen',
    ),
    line(t('The holder cuts it into k equal parts.'), 'cut'),
    line(
      t('The newcomer values the parts and takes the best. The holder keeps the rest.'),
      'value',
      'pick',
    ),
    FAIR,
  ],
};
const AGREEMENT = line(
  t('Afterwards: another division counts instead, if everyone accepts it.'),
  'agreed',
);

/** The names that a moment goes by, the most particular first. */
function cuesOf(scene: Scene, beat: Beat): string[] {
  const { step, steps, index } = scene;
  if (beat === 'plan' || beat === 'agreed' || beat === 'problem' || beat === 'idea') return [beat];
  const before = steps[index - 1]?.type;
  const isPick = step.type === 'deal' && scene.inRound('value') && !scene.inRound('mark');
  let kind: string = isPick ? 'pick' : step.type;
  if (step.type === 'deal' && beat === 'leads') kind = 'leads';
  if (step.type === 'done' || step.type === 'bonuses') return [kind];
  return [
    `${step.chapter} *`,
    ...(step.type === 'swap' ? [kind] : [`round ${step.round}`]),
    ...(step.type === 'withdraw' && step.reason === 'done' ? ['done withdraws'] : []),
    ...(step.type === 'bids' ? [step.aim.purpose] : []),
    ...(step.type === 'cut' ? [`cut in ${step.parts.length}`] : []),
    ...(step.type === 'deal' && before === 'deal' ? ['rest'] : []),
    `${kind} after ${before}`,
    kind,
  ];
}

/** Undefined for a protocol that is not ours. */
export function algorithmAt(scene: Scene, beat: Beat): { lines: Line[]; lit?: Line } | undefined {
  const { protocol, agreed } = scene.record;
  const name = PROTOCOL_NAMES.find((each) => each === protocol);
  if (!name) return undefined;
  const lines = [...ALGORITHMS[name], ...(agreed === undefined ? [] : [AGREEMENT])];
  const [lit] = cuesOf(scene, beat).flatMap((cue) =>
    lines.filter(({ cues }) => cues.includes(cue)),
  );
  return { lines, lit };
}
