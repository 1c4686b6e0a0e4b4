import { LIMITS } from '#shared/limits.ts';
import { Refusal } from '#shared/refusal.ts';

const LONGEST_SIDE = 2000;

/** JPEG, PNG, GIF and WebP. Checked first, so that no other decoder (SVG's, say) sees an upload. */
const SIGNATURES = /^(ffd8ff|89504e47|47494638|52494646.{8}57454250)/;

/** Draws an upload anew, which keeps its pixels and nothing else: no location, no script. */
export async function cleanPicture(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = Buffer.from(base64, 'base64');
  if (!SIGNATURES.test(bytes.toString('hex', 0, 12))) {
    throw new Refusal('bad_picture', 'The picture must be a JPEG, PNG, WebP or GIF file.');
  }
  const { default: sharp } = await import('sharp');
  try {
    const redrawn = await sharp(bytes, { limitInputPixels: LIMITS.picturePixels })
      .autoOrient()
      .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: 'inside', withoutEnlargement: true })
      .webp()
      .toBuffer();
    return new Uint8Array(redrawn);
  } catch {
    throw new Refusal(
      'bad_picture',
      `The picture cannot be read. It is damaged, or has more than ${LIMITS.picturePixels / 1e6} million pixels.`,
    );
  }
}
