import type { ValuationText } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { indices } from '#shared/lists.ts';
import { usualTreatment, type ProtocolName } from '#shared/protocols/catalogue.ts';
import type { Treatment } from '#shared/wire/class.ts';
import type { Lesson } from '#shared/wire/lesson.ts';
import { READY_TITLES } from './ready-texts.ts';

export type Setup = Lesson;

const round = (size: number, protocol: ProtocolName, seeOthers = false): Treatment[] => [
  { ...usualTreatment(size, protocol), seeOthers },
];

const USUAL: Omit<Setup, 'title' | 'plan'> = {
  grouping: 'reshuffled',
  valuations: 'generated',
  ask: 'decisions',
  resource: { kind: 'cake' },
  crumb: '1/200',
  quiz: [],
  survey: true,
  offline: 'skipped',
  deadlineSeconds: 90,
  advance: 'manual',
  breakSeconds: 20,
  roster: [],
};

/** Dealt in pairs. In each, the two halfway points lie far apart, so a cutter has much to learn. */
const OPPOSED: ValuationText[] = [
  [9, 8, 7, 4, 4, 3, 3, 2],
  [1, 2, 2, 3, 4, 7, 9, 8],
  [2, 3, 3, 4, 4, 7, 8, 9],
  [8, 9, 6, 4, 2, 2, 1, 2],
].map((worths) => worths.map((worth, at) => ({ to: `${at + 1}/8`, worth: String(worth) })));

export const LESSONS: { about: string; setup: Setup }[] = [
  {
    about: t('From divide and choose up to four people, all without envy.'),
    setup: {
      ...USUAL,
      title: READY_TITLES.division,
      plan: [
        round(2, 'divide-and-choose'),
        round(2, 'divide-and-choose', true),
        round(3, 'selfridge-conway'),
        round(4, 'aziz-mackenzie-4'),
      ],
    },
  },
  {
    about: t('Both kinds, for three and for four. Which feels fairer?'),
    setup: {
      ...USUAL,
      title: READY_TITLES.comparison,
      plan: [
        round(3, 'dubins-spanier'),
        round(3, 'last-diminisher'),
        round(3, 'selfridge-conway'),
        round(4, 'even-paz'),
        round(4, 'aziz-mackenzie-4'),
      ],
    },
  },
  {
    about: t('Fixed pairs play on with the same values. Do cutters learn to exploit it?'),
    setup: {
      ...USUAL,
      title: READY_TITLES.manipulation,
      plan: indices(8).map((before) => round(2, 'divide-and-choose', before >= 6)),
      grouping: 'fixed',
      roles: 'fixed',
      valuations: OPPOSED,
    },
  },
];

export interface SectionProps {
  setup: Setup;
  change: (change: Partial<Setup>) => void;
}
