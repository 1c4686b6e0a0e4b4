// What a knife is for, and what a choice decides, in words.
import { t } from '#shared/language/message.ts';
import type { Aim } from '#shared/protocols/step.ts';
import type { Choice } from '#shared/protocols/table.ts';

interface Words {
  title: string;
  why: string;
}

interface KnifeWords extends Words {
  claim: string;
  /** For the parts on either side of the knife. */
  names?: string[];
}

export function knifeWords({ purpose, share, among }: Aim): KnifeWords {
  const fraction = `${share}/${among}`;
  const markFair = t('Mark where a fair {fraction} ends', { fraction });
  const markHalf = t('Mark where a fair half ends');
  const nearestWins = t(
    '{among} of you are marking this. Whoever marks nearest the start gets everything up to their mark, and the rest goes to the {among, plural, =2 {other} other {others}}.',
    { among },
  );
  const claimed = {
    claim: t('You would take the first of these as a fair {fraction}:', { fraction }),
    names: [t('Your claim'), t('The rest')],
  };
  switch (purpose) {
    case 'halfway':
      return {
        title: markHalf,
        why: t(
          'The other person is marking too. The cut will fall midway between your marks, and you get the side on which yours lies.',
        ),
        claim: t('You will get at least one of these:'),
      };
    case 'bid':
      return { ...claimed, title: markFair, why: nearestWins };
    case 'claim':
      return {
        ...claimed,
        title: markFair,
        why: t(
          '{among} of you share this. You get everything up to your mark, unless one of the others shortens it and takes it over.',
          { among },
        ),
      };
    case 'diminish':
      return {
        ...claimed,
        title: t('Shorten the part to a fair {fraction}', { fraction }),
        why: t('You get everything up to your mark, unless someone after you shortens it again.'),
      };
    case 'side':
      return {
        title: 2 * share === among ? markHalf : markFair,
        why:
          share === 1
            ? nearestWins
            : t(
                '{among} of you are marking this. The {first} who mark nearest the start go on to share the first side, and the other {second} the second.',
                { among, first: share, second: among - share },
              ),
        claim: t('You would go on with either of these:'),
        names: [
          t('First side, for {count}', { count: share }),
          t('Second side, for {count}', { count: among - share }),
        ],
      };
    case 'offer':
      return {
        title: t('Cut this into {count} parts', { count: among }),
        why: t(
          'Someone else will pick one of them, and you keep the {count, plural, one {other} other {others}}. They need not be the same size.',
          { count: among - 1 },
        ),
        claim: t('You offer any one of these:'),
      };
  }
}

export function choiceWords({ kind, among }: Choice): Words {
  switch (kind) {
    case 'favourite':
      return {
        title: t('Which part do you want?'),
        why: t('You get the part that you rate highest.'),
      };
    case 'wish':
      return {
        title: t('Which part would you like most?'),
        why: t('Others have a say too, so you may not get it.'),
      };
    case 'acceptable':
      return {
        title: t('Which parts would you accept?'),
        why: t('You may be given any part that you rate at 1/{among} of them all, or more.', {
          among,
        }),
      };
    case 'claim':
      return {
        title: t('Is part A more than a fair 1/{among}?', { among }),
        why: t(
          'Someone has claimed part A. If you rate it above 1/{among} of A and B together, you shorten it and take over the claim. Otherwise you pass.',
          { among },
        ),
      };
  }
}

/** The same choices, where they are made with a tap. */
export function tapWords(choice: Choice, picked: number[]): Words & { claim: string } {
  const words = choiceWords(choice);
  switch (choice.kind) {
    case 'favourite':
      return {
        ...words,
        why: t('You get the one that you choose.'),
        claim: t('You take this part:'),
      };
    case 'wish':
      return { ...words, why: `${t('Tap it.')} ${words.why}`, claim: t('You ask for this part:') };
    case 'acceptable':
      return {
        ...words,
        why: t('Tap one or more. You may be given any that you accept.'),
        claim:
          picked.length > 1 ? t('You accept any one of these:') : t('You accept only this part:'),
      };
    case 'claim':
      return {
        title: t('Someone has claimed part A'),
        why: t(
          'You can shorten it and claim it yourself. Or you can pass, and stay in for what is left once it is taken.',
        ),
        claim:
          picked[0] === 0
            ? t('You will shorten and claim this part:')
            : t('You pass on this part:'),
      };
  }
}
