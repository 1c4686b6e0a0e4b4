import { once } from 'node:events';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { Refusal } from '#shared/refusal.ts';
import { rest } from '../pace.ts';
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

async function redraw(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  const worker = forkWorker('picture', FRUGAL);
  const replies: Redrawn[] = [];
  let complaint = '';
  worker.on('message', (reply: Redrawn) => replies.push(reply));
  worker.stderr?.on('data', (text: Buffer) => (complaint += text.toString()));
  const send = (): boolean => worker.send(Buffer.from(base64, 'base64'));
  await Promise.all([once(worker, 'close'), rest().then(send)]);
  const [reply] = replies;
  if (!reply) throw new Error(`A picture's worker ended without a reply. ${complaint.slice(-500)}`);
  if ('fault' in reply) throw new Refusal('bad_picture', FAULTS[reply.fault]);
  return new Uint8Array(reply.bytes);
}
