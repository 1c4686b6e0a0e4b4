import { setFlagsFromString } from 'node:v8';
import { startServer } from '../server.ts';
import { readSettings } from '../settings/settings.ts';
import { sqlitePath } from '../store/open.ts';

export async function serve(flags: { host?: string; port?: string }): Promise<void> {
  // Left alone, V8 lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=100');
  // Optimising Prisma's query compiler takes 50 MB, and more time than it ever saves.
  setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
  const { HOST, PORT } = process.env;
  const settings = readSettings({
    ...process.env,
    HOST: flags.host ?? HOST,
    PORT: flags.port ?? PORT,
  });
  const { url, otherUrls, stop, service } = await startServer(settings);

  let isStopping = false;
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, () => {
      if (isStopping) return;
      isStopping = true;
      service.logger.info({ signal }, 'stopping');
      // A socket whose peer has vanished would keep the process for half a minute more.
      void stop().then(() => process.exit(0));
    });
  }

  const reach =
    otherUrls.length > 0
      ? otherUrls.map((each) => `Other devices can join at ${each}`)
      : ['Only this machine can reach it. For other devices, serve with --host 0.0.0.0.'];
  const data = sqlitePath(settings.DATABASE_URL) ?? 'PostgreSQL';
  console.log([`Evenhand is at ${url}`, ...reach, `Data is kept in ${data}`].join('\n'));
}
