import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { Refusal } from '#shared/refusal.ts';
import { paced, rest } from '../pace.ts';
import { forkWorker } from '../settings/fork.ts';
import type { Redrawn } from './picture-worker.ts';

/** JPEG, PNG, GIF and WebP. Checked first, so that no other decoder (SVG's, say) sees an upload. */
const SIGNATURES = /^(ffd8ff|89504e47|47494638|52494646.{8}57454250)/;

const FAULTS = {
  'too heavy': () =>
    t('The picture takes too much memory to unpack. Save it smaller, or as an ordinary JPEG.'),
  unreadable: () =>
    t('The picture cannot be read. It is damaged, or has more than {millions} million pixels.', {
      millions: LIMITS.picturePixels / 1e6,
    }),
};

/** The worker runs hardly any JavaScript, so it can save the memory that makes JavaScript fast. */
const FRUGAL = ['--no-opt', '--max-semi-space-size=1'];

const CHARACTERS_AT_ONCE = 65_536;

let lastInLine: Promise<unknown> = Promise.resolve();

/** Draws an upload anew, which keeps its pixels and nothing else: no location, no script. */
export async function cleanPicture(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  if (!SIGNATURES.test(Buffer.from(base64.slice(0, 200), 'base64').toString('hex', 0, 12))) {
    throw new Refusal('bad_picture', () => t('The picture must be a JPEG, PNG, WebP or GIF file.'));
  }
  // One at a time, since each may take 400 MB.
  const redrawn = lastInLine.then(rest).then(() => redraw(base64));
  lastInLine = redrawn.catch(() => undefined);
  return redrawn;
}

/** In parts, since the largest upload in one go would keep everyone waiting. */
function* decoded(base64: string): Generator<Buffer> {
  let left = '';
  for (let at = 0; at < base64.length; at += CHARACTERS_AT_ONCE) {
    // Line breaks would shift the groups of four.
    const digits = left + base64.slice(at, at + CHARACTERS_AT_ONCE).replace(/[^\w+/-]/g, '');
    const end = digits.length - (digits.length % 4);
    left = digits.slice(end);
    yield Buffer.from(digits.slice(0, end), 'base64');
  }
  yield Buffer.from(left, 'base64');
}

async function redraw(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  const worker = forkWorker('picture', FRUGAL);
  const replies: Redrawn[] = [];
  let complaint = '';
  worker.on('message', (reply: Redrawn) => replies.push(reply));
  worker.stderr?.on('data', (text: Buffer) => (complaint += text.toString()));
  // A worker that stops reading has ended, and is complained of below.
  if (worker.stdin) pipeline(paced(decoded(base64)), worker.stdin).catch(() => undefined);
  await once(worker, 'close');
  const [reply] = replies;
  if (!reply) throw new Error(`A picture's worker ended without a reply. ${complaint.slice(-500)}`);
  if ('fault' in reply) throw new Refusal('bad_picture', FAULTS[reply.fault]);
  return new Uint8Array(reply.bytes);
}
