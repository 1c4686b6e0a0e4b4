// A trivial game on boardgame.io: each move adds one to a counter. With FOLDER, on its file store.
import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';

/** The little that is used here. The package is installed for the benchmark only. */
interface Framework {
  Server: (options: object) => { run: (options: object) => Promise<{ appServer: Server }> };
  FlatFile: new (options: object) => object;
}

const framework = createRequire(resolve('bench/rival/package.json'))(
  'boardgame.io/server',
) as Framework;
const game = {
  name: 'count',
  setup: () => ({ count: 0 }),
  moves: { add: ({ G }: { G: { count: number } }) => ({ count: G.count + 1 }) },
  turn: { minMoves: 1, maxMoves: 1 },
};
const dir = process.env.FOLDER;
const server = framework.Server({
  games: [game],
  origins: [],
  db: dir ? new framework.FlatFile({ dir }) : undefined,
});
// It hands `port` to `listen` as it stands, which is the only way to name a host.
const { appServer } = await server.run({ port: { port: 0, host: '127.0.0.1' } });
const { address, port } = appServer.address() as AddressInfo;
console.log(`boardgame.io is at http://${address}:${port}`);
