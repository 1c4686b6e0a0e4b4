// Installs Evenhand outside the checkout in each documented way, and plays a session on each:
// npm run test:install [-- tarball git docker]. The last two take what is committed.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { item } from '#shared/lists.ts';
import { TRANSLATED, readCatalogue } from '../server/settings/languages.ts';
import { Player, request, seatedSession, valuationFor } from '../server/testing/client.ts';
import { scratchFolder, spawnServer, type Scratch } from '../server/testing/process.ts';
import { followDockerfile } from './dockerfile-steps.ts';

const CHECKOUT = process.cwd();

/** The page's script only names the apps, of which there is one for each language. */
async function checkLanguages(url: string): Promise<void> {
  const page = await request(url, 'GET /join/ABCDEF');
  const script = await request(url, `GET ${/src="(\/assets\/[^"]+)"/.exec(page.text)?.[1]}`);
  const paths = script.text.match(/assets\/[\w-]+\.js/g) ?? [];
  const apps = await Promise.all(paths.map((path) => request(url, `GET /${path}`)));
  const english = 'Review my answer';
  for (const words of [english, ...TRANSLATED.map((code) => readCatalogue(code)[english])])
    assert.ok(words && apps.some(({ text }) => text.includes(words)), `No app says "${words}".`);
  const headers = { 'accept-language': 'de' };
  const refusal = await request(url, 'GET /api/invitations/ABCDEF', { headers });
  assert.match(refusal.text, /"translation":/);
}

async function playOn(url: string): Promise<void> {
  await checkLanguages(url);
  const { tokens } = await seatedSession(url);
  const players = tokens.map((token, seat) => new Player(url, token, valuationFor(seat)));
  const views = await Promise.all(players.map((player) => player.playOn()));
  for (const player of players) player.close();
  assert.equal(item(views, 0).session?.outcome, 'certified');
}

/** The manual's own command, with `source` in place of the example that ends it. */
function documentedInstall(example: string, source: string): string[] {
  const manual = readFileSync(join(CHECKOUT, 'docs/operating.md'), 'utf8');
  const words = [...manual.matchAll(/`npm (install --global [^`]+)`/g)]
    .map(([, command = '']) => command.split(' '))
    .find((each) => each.at(-1)?.includes(example));
  assert.ok(words, `The manual has no global install of ${example}.`);
  return words.with(-1, source);
}

async function installGlobally(scratch: Scratch, command: string[]): Promise<void> {
  const [prefix, home] = [scratch.path('prefix'), scratch.path('home')];
  process.chdir(scratch.path(''));
  execFileSync('npm', [...command, '--prefix', prefix, '--no-audit', '--no-fund'], {
    stdio: 'inherit',
  });
  const server = await spawnServer({ HOME: home, XDG_DATA_HOME: '', DATABASE_URL: '' }, [
    join(prefix, 'bin/evenhand'),
    'serve',
  ]);
  await playOn(server.url);
  assert.equal(await server.kill('SIGTERM'), 0);
  const databasesIn = (folder: string): string[] =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      name.endsWith('evenhand.db'),
    );
  assert.deepEqual([databasesIn(prefix).length, databasesIn(home).length], [0, 1]);
}

const WAYS: Record<string, (scratch: Scratch) => Promise<void>> = {
  tarball: (scratch) => {
    const name = execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch.path('')], {
      encoding: 'utf8',
    });
    return installGlobally(scratch, documentedInstall('.tgz', scratch.path(name.trim())));
  },
  git: (scratch) => {
    const commit = execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim();
    const url = `git+${pathToFileURL(CHECKOUT).href}#${commit}`;
    return installGlobally(scratch, documentedInstall('git+', url));
  },
  docker: async (scratch) => {
    execFileSync('git', ['clone', '--quiet', CHECKOUT, scratch.path('context')]);
    const { workdir, variables, user, command, healthCheck } = followDockerfile(
      scratch.path('context'),
      scratch.path(''),
    );
    assert.notEqual(user, 'root');
    process.chdir(workdir);
    const server = await spawnServer({ ...variables, HOST: '127.0.0.1', PORT: '0' }, command);
    const isHealthy = (): boolean =>
      spawnSync(item(healthCheck, 0), healthCheck.slice(1), {
        env: { ...process.env, PORT: new URL(server.url).port },
      }).status === 0;
    await playOn(server.url);
    assert.ok(isHealthy());
    await server.kill('SIGTERM');
    assert.ok(!isHealthy());
    assert.ok(existsSync(scratch.path('final/data/evenhand.db')));
  },
};

// npm describes this checkout to its scripts, and the installs below are not about it.
for (const name of Object.keys(process.env).filter((each) =>
  /^npm_(package_(?!config_node_gyp)|lifecycle|config_(local|global)_prefix)/.test(each),
)) {
  Reflect.deleteProperty(process.env, name);
}
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS)) {
  const way = WAYS[name];
  if (!way) throw new Error(`Choose from: ${Object.keys(WAYS).join(', ')}.`);
  const scratch = scratchFolder();
  try {
    await way(scratch);
    console.log(`Installed by ${name}: it serves the client and plays a session.`);
  } finally {
    process.chdir(CHECKOUT);
    scratch.remove();
  }
}
