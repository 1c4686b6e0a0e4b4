import { t } from '#shared/language/message.ts';
import { perCent } from '#shared/language/numbers.ts';
import type { Mode } from '#shared/protocols/catalogue.ts';
import type { Options } from '../ui/fields.tsx';

export const MODE_OPTIONS: Options<Mode> = [
  ['quick', t('Quick'), t('Stops as soon as the guarantee is in hand.')],
  ['published', t('As published'), t('Follows the paper line by line. More questions.')],
];

const worthUnder = (digits: string): string =>
  t('Worth under {percent} of the whole', { percent: perCent(digits) });

export const CRUMB_OPTIONS: Options<string> = [
  ['1/200', worthUnder('0.5')],
  ['1/50', worthUnder('2')],
  ['0', t('Never: ask about everything')],
];
