// Redraws one picture and ends. In the server itself, the decoders' memory would never all come back.
import sharp, { type Metadata } from 'sharp';
import { LIMITS } from '#shared/limits.ts';

export type Redrawn = { bytes: Uint8Array } | { fault: 'too heavy' | 'unreadable' };

/** Enough for any photograph within the limit on pixels. */
const MOST_HELD_BYTES = 6 * LIMITS.picturePixels;
const LONGEST_SIDE = 2000;

/** An interlaced picture is held whole while it is unpacked, and a JPEG in two bytes a sample. */
function heldBytes({ isProgressive, width, height, channels, format, depth }: Metadata): number {
  const sampleBytes = format === 'jpeg' || depth === 'ushort' ? 2 : 1;
  return isProgressive ? width * height * channels * sampleBytes : 0;
}

async function redraw(upload: Uint8Array): Promise<Redrawn> {
  sharp.cache(false);
  sharp.concurrency(1);
  const picture = sharp(upload, { limitInputPixels: LIMITS.picturePixels });
  if (heldBytes(await picture.metadata()) > MOST_HELD_BYTES) return { fault: 'too heavy' };
  const fitted = picture
    .autoOrient()
    .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: 'inside', withoutEnlargement: true });
  // In two steps, so that the decoder's memory is free before the encoder takes its own.
  const { data, info } = await fitted.raw().toBuffer({ resolveWithObject: true });
  const raw = { width: info.width, height: info.height, channels: info.channels };
  return { bytes: await sharp(data, { raw }).webp().toBuffer() };
}

const upload = Buffer.concat((await process.stdin.toArray()) as Buffer[]);
const reply = await redraw(upload).catch((): Redrawn => ({ fault: 'unreadable' }));
process.send?.(reply, () => process.exit());
