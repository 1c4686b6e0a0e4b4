import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { cleanPicture } from './picture.ts';

const blank = (background) => sharp({ create: { width: 30, height: 20, channels: 4, background } });

test('a long upload is read alike with line breaks, and in the alphabet for addresses', async () => {
  const raw = { width: 300, height: 300, channels: 3 };
  const png = await sharp(randomBytes(270_000), { raw }).png().toBuffer();
  const expected = await sharp(png).webp().toBuffer();
  const wrapped = png.toString('base64').replace(/.{76}/g, '$&\n');
  for (const text of [wrapped, png.toString('base64url')])
    expect(expected.equals(await cleanPicture(text))).toBe(true);
});

test.each([
  ['half clear', () => blank('#c8643280').png(), [200, 100, 50, 128]],
  ['of 16 bits', () => blank('#c86432').toColourspace('rgb16').png(), [200, 100, 50, 255]],
  [
    'grey and half clear',
    () => blank('#64646480').toColourspace('b-w').png(),
    [100, 100, 100, 128],
  ],
])('a picture that is %s keeps its colour', async (_, make, colour) => {
  const redrawn = await cleanPicture((await make().toBuffer()).toString('base64'));
  const pixels = await sharp(redrawn).ensureAlpha().raw().toBuffer();
  colour.forEach((level, at) => expect(Math.abs(pixels[at] - level)).toBeLessThan(4));
});
