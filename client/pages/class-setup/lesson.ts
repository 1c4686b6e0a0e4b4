import type { ProtocolName } from '#shared/protocols/catalogue.ts';
import type { ClassSetup, Treatment } from '#shared/wire/class.ts';

export type Setup = Omit<ClassSetup, 'seed'> & { seed?: number };

export const treatmentOf = (protocol: ProtocolName): Treatment => ({
  protocol,
  mode: 'quick',
  seeOthers: false,
});

/** The ready lesson: from divide and choose up to four agents. */
export const LESSON: Setup = {
  title: 'Fair division',
  plan: [
    [treatmentOf('divide-and-choose')],
    [{ ...treatmentOf('divide-and-choose'), seeOthers: true }],
    [treatmentOf('selfridge-conway')],
    [treatmentOf('aziz-mackenzie-4')],
  ],
  grouping: 'reshuffled',
  valuations: 'generated',
  resource: { kind: 'cake' },
  crumb: '1/200',
  quiz: [],
  survey: true,
  deadlineSeconds: 90,
  advance: 'manual',
  breakSeconds: 20,
  roster: [],
};

export const READY_QUIZ: Setup['quiz'] = [
  {
    question: 'A division is envy-free when…',
    options: [
      'all shares are the same size',
      'nobody prefers someone else’s share',
      'everybody gets their favourite part',
    ],
    correct: 1,
  },
  {
    question: 'Two parts that are equally good to you…',
    options: ['can differ in size', 'are always the same size', 'are equally good to everyone'],
    correct: 0,
  },
];

export const READY_CONSENT =
  'This is a classroom experiment. Your answers and response times are recorded, and your instructor can see them. Taking part is voluntary, and you may leave at any time.';

export interface SectionProps {
  setup: Setup;
  change: (change: Partial<Setup>) => void;
}
