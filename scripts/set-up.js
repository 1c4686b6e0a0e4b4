// Installs and builds, if either is out of date. It runs before anything is installed, so it is
// JavaScript; the type checker reads it all the same.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} path */
const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));

/** @param {string} command */
function run(command) {
  // When npm installs this package from git, these would send the inner install elsewhere.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|prefix|omit|dry_run|json)$/i.test(name),
  );
  // Standard output is kept clear, because `npm pack` reports its file there.
  execSync(command, {
    stdio: ['ignore', 2, 2],
    env: { ...Object.fromEntries(inherited), EVENHAND_SETTING_UP: '1' },
  });
}

/** A driver that was compiled for another Node does not count. */
function isOlderDriverBuilt() {
  const trial = "new (require('better-sqlite3'))(':memory:')";
  return spawnSync(process.execPath, ['--eval', trial]).status === 0;
}

// Some versions of npm call this script again, as `prepare`, whatever `--ignore-scripts` says.
if (!process.env.EVENHAND_SETTING_UP) {
  const isBeingInstalled = process.env.npm_lifecycle_event === 'prepare';
  const isStale =
    changedAt('package-lock.json') > changedAt('node_modules/.package-lock.json') + 5000;
  if (!existsSync('node_modules/vite') || (isStale && !isBeingInstalled)) {
    run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
  }

  // Only a Node that is too old for the prebuilt driver runs the other one's install script.
  // server/store/sqlite-driver.ts draws the same line.
  if (Number(process.versions.napi) < 10 && !isOlderDriverBuilt()) {
    run('npm run install --prefix node_modules/better-sqlite3');
  }

  const sources = ['client', 'server', 'shared', 'prisma', 'scripts', 'languages'].flatMap(filesIn);
  const newest = Math.max(...['package-lock.json', ...sources].map(changedAt));
  // `npm run dev` renews the server alone.
  const built = Math.min(...['dist/client/index.html', 'dist/server/evenhand.js'].map(changedAt));
  if (newest > built) run('npx tsx scripts/build.ts');
}
