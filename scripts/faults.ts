// The fault simulation at length: npm run faults [-- KILLS SEED]
import { simulateFaults } from '../server/testing/fault-simulation.ts';
import { RestartableServer } from '../server/testing/process.ts';

const [kills = 200, seed = 1] = process.argv.slice(2).map(Number);
const server = await RestartableServer.start();
console.log(`Killing the server ${kills} times, which takes about two seconds each.`);
const report = await simulateFaults([server], kills, seed).finally(() => server.stop());
console.log(report);
process.exitCode = report.failures.length > 0 ? 1 : 0;
