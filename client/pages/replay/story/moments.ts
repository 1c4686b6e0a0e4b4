// A replay's moments: the record's steps, some of them told in several beats, and then the offers.
import { guaranteeOf } from '#shared/guarantees.ts';
import { t } from '#shared/language/message.ts';
import type { Chapter } from '#shared/protocols/step.ts';
import { stepsOf } from '#shared/record/frame.ts';
import type { SessionRecord, StepText } from '#shared/record/schema.ts';
import { newestPlan } from '#shared/wire/offer.ts';

/** `step` tells the step itself. The others prepare it, take stock after it, or follow the last. */
export type Beat = 'step' | 'leads' | 'problem' | 'idea' | 'no-envy' | 'plan' | 'agreed';

export interface Moment {
  /** Of the record's step. */
  index: number;
  beat: Beat;
  /** The step's number, with a letter for each beat after its first: 5, 5b, 6. */
  label: string;
  chapter: string;
}

const CHAPTER_TITLES: Record<Chapter, string> = {
  start: t('The start'),
  core: t('Core protocol'),
  permutation: t('Permutation'),
  'three-agents': t('Three agents'),
  'selfridge-conway': 'Selfridge–Conway',
  'divide-and-choose': t('Divide and choose'),
  'post-double-domination': t('Post double domination'),
  'early-finish': t('Finishing early'),
  'phase-one': t('Phase one'),
  'phase-two': t('Phase two'),
  'phase-three': t('Phase three'),
  plan: t('The plan'),
  'symmetric-cut-and-choose': t('Symmetric cut and choose'),
  'dubins-spanier': 'Dubins–Spanier',
  'last-diminisher': t('Last diminisher'),
  'even-paz': 'Even–Paz',
  'lone-divider': t('Lone divider'),
  'lone-chooser': t('Lone chooser'),
  result: t('The result'),
};
const WITHOUT_ROUNDS: Chapter[] = [
  'start',
  'permutation',
  'divide-and-choose',
  'post-double-domination',
  'early-finish',
  'phase-three',
  'plan',
  'symmetric-cut-and-choose',
  'result',
];

function chapterOf({ chapter, round, type }: StepText, isPlain: boolean): string {
  const title = CHAPTER_TITLES[chapter];
  if (!isPlain)
    return WITHOUT_ROUNDS.includes(chapter) ? title : t('{title}, round {round}', { title, round });
  if (type === 'bonuses' || type === 'gains' || type === 'swap') return t('An exchange');
  if (['post-double-domination', 'early-finish', 'phase-three'].includes(chapter))
    return t('The last bit');
  return ['start', 'plan', 'result'].includes(chapter) ? title : t('Round {round}', { round });
}

/** Whether it works by leaving trimmings until some people no longer care who gets them. */
export function buildsLeads({ protocol }: SessionRecord): boolean {
  return guaranteeOf(protocol) === 'envy-free';
}

function beatsOf(step: StepText, record: SessionRecord): Beat[] {
  const leads: Beat[] = buildsLeads(record) && step.leftover.length > 0 ? ['leads'] : [];
  if (step.type === 'bonuses') return ['problem', 'idea', 'step'];
  if (step.type === 'swap') return ['step', 'no-envy', ...leads];
  return step.type === 'deal' ? ['step', ...leads] : ['step'];
}

/** A family is told each step in one beat. */
export function momentsOf(record: SessionRecord, isPlain: boolean): Moment[] {
  const steps = stepsOf(record);
  const told = steps.flatMap((step, index) =>
    (isPlain ? ['step' as const] : beatsOf(step, record)).map((beat, place) => ({
      index,
      beat,
      label: `${index + 1}${['', 'b', 'c'][place] ?? ''}`,
      chapter: chapterOf(step, isPlain),
    })),
  );

  const { allocation, offers = [], agreed } = record;
  const hasPlanOnly = !allocation && newestPlan(offers) >= 0;
  const after: [Beat, string][] = [];
  if (hasPlanOnly) after.push(['plan', CHAPTER_TITLES.plan]);
  if ((allocation ?? hasPlanOnly) && offers[agreed ?? -1])
    after.push(['agreed', t('What was agreed')]);
  const index = steps.length - 1;
  return [
    ...told,
    ...after.map(([beat, chapter], place) => ({
      index,
      beat,
      label: `${index + place + 2}`,
      chapter,
    })),
  ];
}

/** The place of the moment with this label, or else of the nearest step. */
export function placeOf(moments: Moment[], label: string): number {
  const exact = moments.findIndex((moment) => moment.label === label);
  const nearest = moments.findIndex((moment) => parseInt(moment.label) >= (parseInt(label) || 0));
  return [exact, nearest].find((place) => place >= 0) ?? moments.length - 1;
}
