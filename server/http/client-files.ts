import { readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import staticFiles from '@fastify/static';
import type { FastifyReply } from 'fastify';
import { packagePath } from '../settings/paths.ts';
import type { App } from './routing.ts';

const ROOT = packagePath('dist/client');
/** Each name in here holds a hash of the content, so a new version has new names. */
const HASHED = join(ROOT, 'assets', sep);

let page: Promise<string> | undefined;

/** Kept in memory, since each step of reading a file waits anew behind whatever the server is doing. */
export function readPage(): Promise<string> {
  return (page ??= readFile(join(ROOT, 'index.html'), 'utf8'));
}

/** The one page, which shows whatever its address names. */
export async function sendPage(reply: FastifyReply): Promise<FastifyReply> {
  return reply
    .type('text/html; charset=utf-8')
    .headers({ vary: 'accept-encoding', 'cache-control': 'no-cache' })
    .send(await readPage());
}

export async function serveClient(app: App): Promise<void> {
  app.get('/', { schema: { hide: true } }, (_request, reply) => sendPage(reply));
  await app.register(staticFiles, {
    root: ROOT,
    preCompressed: true,
    wildcard: false,
    index: false,
    cacheControl: false,
    setHeaders: (response, path) => {
      response.setHeader('vary', 'accept-encoding');
      response.setHeader(
        'cache-control',
        path.startsWith(HASHED) ? 'public, max-age=31536000, immutable' : 'no-cache',
      );
    },
  });
}
