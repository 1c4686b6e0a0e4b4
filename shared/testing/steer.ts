import { larger } from '../cake/number.ts';
import { indices, item } from '../lists.ts';
import { PROTOCOLS } from '../protocols/catalogue.ts';
import { play, type Agents, type Played } from '../protocols/play.ts';
import { Run, type Rules } from '../protocols/run.ts';
import type { Table } from '../protocols/table.ts';
import { seededRandom } from '../random.ts';
import { arbitrary } from './agents.ts';

const REDRAWS = 60;

/**
 * Plays arbitrary agents, redrawing each of the first rounds until the game goes on and the same
 * seat holds the significant piece again. Left to chance, runs seldom get to a permutation.
 */
export function playSteered(rules: Rules, seed: number, rounds: number): Played {
  // All-or-nothing answers keep the leftover precious, which holds off the end of quick mode.
  const grids = seededRandom(seed).pick([[1, 1, 2, 4], [1, 16], [16]]);
  const draws: number[] = [];
  const agents = (): Agents => {
    const byRound: Agents[] = [];
    return (prompt, table) => {
      const { round } = table;
      if (!byRound[round]) {
        const random = seededRandom(seed, round, draws[round] ?? 0);
        byRound[round] = arbitrary(random, random.pick(grids));
      }
      return byRound[round](prompt, table);
    };
  };
  for (let round = 1; round <= rounds; round++) {
    const isOnCourse = (draw: number): boolean => {
      draws[round] = draw;
      return goesOnAlike(playThrough(rules, agents(), round), round);
    };
    if (!indices(REDRAWS).some(isOnCourse)) break;
  }
  return play(rules, agents());
}

function playThrough(rules: Rules, agents: Agents, round: number): Table {
  const run = new Run(rules, indices(PROTOCOLS[rules.protocol].players));
  for (const [seat, prompt] of run.prompts) {
    if (run.table.round > round) break;
    run.answer(seat, prompt.questions, agents(prompt, run.table));
  }
  return run.table;
}

function goesOnAlike(table: Table, round: number): boolean {
  if (table.isFinished || table.chapter === 'early-finish') return false;
  const now = outcomeOf(table, round);
  const before = outcomeOf(table, round - 1);
  if (!now) return false;
  return (
    now.holders.length === 1 &&
    (before?.cutter !== now.cutter || before.holders[0] === now.holders[0])
  );
}

/** The cutter, and whoever holds the part that lost most in the cutter's eyes. */
function outcomeOf(table: Table, round: number): { cutter: number; holders: number[] } | undefined {
  const steps = table.steps.filter((step) => step.round === round);
  const cut = steps.find((step) => step.type === 'cut');
  const deal = steps.find((step) => step.type === 'deal');
  if (!cut || !deal) return undefined;
  const losses = deal.parts.map((part) => table.ledger(cut.cutter).least(part).neg());
  const worst = losses.reduce(larger);
  return {
    cutter: cut.cutter,
    holders: deal.holders.filter((_, part) => item(losses, part).equals(worst)),
  };
}
