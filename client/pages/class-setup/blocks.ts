import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import type { Treatment } from '#shared/wire/class.ts';

/** Rounds in a row that are all alike. */
export interface Block {
  treatments: Treatment[];
  times: number;
}

export function blocksOf(plan: Treatment[][]): Block[] {
  const blocks: Block[] = [];
  for (const treatments of plan) {
    const last = blocks.at(-1);
    if (last && JSON.stringify(last.treatments) === JSON.stringify(treatments)) last.times++;
    else blocks.push({ treatments, times: 1 });
  }
  return blocks;
}

export function roundsIn(blocks: Block[], index: number): { first: number; last: number } {
  const before = blocks.slice(0, index).reduce((count, { times }) => count + times, 0);
  return { first: before + 1, last: before + item(blocks, index).times };
}

export function roundsText(blocks: Block[], index: number): string {
  const { first, last } = roundsIn(blocks, index);
  return first === last
    ? t('Round {round}', { round: first })
    : t('Rounds {first} to {last}', { first, last });
}
