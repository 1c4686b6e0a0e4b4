import type { Mode } from '#shared/protocols/catalogue.ts';
import type { Options } from '../ui/fields.tsx';

export const MODE_OPTIONS: Options<Mode> = [
  ['quick', 'Quick', 'Stops as soon as the guarantee is in hand.'],
  ['published', 'As published', 'Follows the paper line by line. More questions.'],
];

export const CRUMB_OPTIONS: Options<string> = [
  ['1/200', 'Worth under 0.5% of the whole'],
  ['1/50', 'Worth under 2% of the whole'],
  ['0', 'Never: ask about everything'],
];
