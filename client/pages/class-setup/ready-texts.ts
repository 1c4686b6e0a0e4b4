// A class stores the texts that we supply in English, and each page shows them in its own language.
// The English is the key that stored classes are matched by, so it must never be reworded.
import { t } from '#shared/language/message.ts';
import type { ClassSetup } from '#shared/wire/class.ts';

export const READY_TITLES = {
  division: 'Fair division',
  comparison: 'Proportional against envy-free',
  manipulation: 'Learning to manipulate',
};

export const READY_CONSENT =
  'This is a classroom experiment. Your answers and response times are recorded, and your instructor can see them. Taking part is voluntary, and you may leave at any time.';

const ON_ENVY = {
  question: 'A division is envy-free when…',
  options: [
    'all shares are the same size',
    'nobody prefers someone else’s share',
    'everybody gets their favourite part',
  ],
};
const ON_SIZE = {
  question: 'Two parts that are equally good to you…',
  options: ['can differ in size', 'are always the same size', 'are equally good to everyone'],
};

export const READY_QUIZ: ClassSetup['quiz'] = [
  { ...ON_ENVY, correct: 1 },
  { ...ON_SIZE, correct: 0 },
];

/** A stored title or consent text, as it is shown. What an instructor wrote stays as it is. */
export function shownText(stored: string): string {
  switch (stored) {
    case READY_TITLES.division:
      return t('Fair division');
    case READY_TITLES.comparison:
      return t('Proportional against envy-free');
    case READY_TITLES.manipulation:
      return t('Learning to manipulate');
    case READY_CONSENT:
      return t(
        'This is a classroom experiment. Your answers and response times are recorded, and your instructor can see them. Taking part is voluntary, and you may leave at any time.',
      );
    default:
      return stored;
  }
}

type Wording = typeof ON_ENVY;

/** Only a question that is ours in every word is translated, so that none is in two languages. */
export function shownQuestion<Question extends Wording>(stored: Question): Question {
  const is = ({ question, options }: Wording): boolean =>
    stored.question === question && stored.options.join('\n') === options.join('\n');
  if (is(ON_ENVY)) {
    return {
      ...stored,
      question: t('A division is envy-free when…'),
      options: [
        t('all shares are the same size'),
        t('nobody prefers someone else’s share'),
        t('everybody gets their favourite part'),
      ],
    };
  }
  if (is(ON_SIZE)) {
    return {
      ...stored,
      question: t('Two parts that are equally good to you…'),
      options: [
        t('can differ in size'),
        t('are always the same size'),
        t('are equally good to everyone'),
      ],
    };
  }
  return stored;
}

export function simulatedName(stored: string): string {
  const number = /^Simulated (\d+)$/.exec(stored)?.[1];
  return number ? t('Simulated {number}', { number }) : stored;
}
