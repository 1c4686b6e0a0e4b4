// The protocols' property test at length: npm run soak [-- SESSIONS]
import { Presets, SingleBar } from 'cli-progress';
import { indices } from '#shared/lists.ts';
import { soak } from '#shared/testing/soak.ts';

const sessions = Number(process.argv[2] ?? 100_000);
const bar = new SingleBar({}, Presets.legacy);
bar.start(sessions, 0);
const { failures, reached, mostQueries, mostCuts, longest } = soak(indices(sessions), () => {
  bar.increment();
});
bar.stop();

console.table(Object.fromEntries(reached));
for (const failure of failures) console.error(failure);
console.log(
  `${sessions} sessions, ${failures.length} failures; at most ${mostQueries} queries (session ${longest}) and ${mostCuts} cuts.`,
);
process.exitCode = failures.length > 0 ? 1 : 0;
