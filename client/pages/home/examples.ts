import { t } from '#shared/language/message.ts';
import type { SessionRecord } from '#shared/record/schema.ts';

/** No initial is the letter of a part. */
export const MADE_UP_NAMES = ['Mia', 'Omar', 'Ruth', 'Theo'];

/** The recordings under public/recordings, which scripts/record-examples.ts makes. */
export const EXAMPLES = {
  short: { title: t('A short game'), about: t('Four bots share a summer in two rounds.') },
  permutation: {
    title: t('The permutation'),
    about: t(
      'Aziz and Mackenzie’s key idea: when a cutter is stuck, one round is handed out again.',
    ),
  },
  domination: {
    title: t('Post double domination'),
    about: t('A long game that ends the way the paper’s proof does.'),
  },
  three: { title: t('Three agents'), about: t('The paper’s warm-up, with its swap.') },
};

export async function loadRecording(name: string): Promise<SessionRecord> {
  return (await (await fetch(`/recordings/${name}.json`)).json()) as SessionRecord;
}
