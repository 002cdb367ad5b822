import { gunzipSync } from 'node:zlib';
import sharp from 'sharp';
import { beforeAll, describe, expect, test } from 'vitest';
import { fixture, form } from '../support/client.ts';
import { useSite } from '../support/site.ts';
import { SLOW } from '../support/slow.ts';

const site = useSite();
let oak;
beforeAll(async () => (oak = await site.logInAsAdmin()));

const CASES = Object.entries(JSON.parse(fixture('field-pictures/expected.json')));
const NEWS = { title: 'Look', body: 'Here', category: 'TCG' };
const USES = [
  {
    use: 'a post',
    field: 'image',
    status: 201,
    send: (image) => oak.post('/posts/', form({ body: 'Look', image })),
  },
  {
    use: 'news',
    field: 'image',
    status: 201,
    size: [666, 500],
    send: (image) => oak.post('/news/', form({ ...NEWS, image })),
  },
  {
    use: 'an avatar',
    field: 'avatar',
    status: 200,
    size: [300, 300],
    send: (avatar) => oak.patch(oak.profile, form({ avatar })),
  },
];

function hsvOf([red, green, blue]) {
  const brightness = Math.max(red, green, blue);
  const range = brightness - Math.min(red, green, blue);
  const sixths = [(green - blue) / range, 2 + (blue - red) / range, 4 + (red - green) / range];
  return {
    hue: 60 * sixths[[red, green, blue].indexOf(brightness)],
    saturation: range / brightness,
    brightness,
  };
}

async function expectProbe(webp, { frame = 0, at, rgb, hue, tolerance, ...ranges }) {
  const { data, info } = await sharp(webp, { page: frame })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const offset = 4 * (Math.floor(at[1] * info.height) * info.width + Math.floor(at[0] * info.width));
  const pixel = [...data.subarray(offset, offset + 4)];
  const seen = `${pixel} at ${at} of frame ${frame}`;
  const hsv = hsvOf(pixel);
  expect(pixel[3], seen).toBe(255);
  rgb?.forEach((value, channel) =>
    expect(Math.abs(pixel[channel] - value), seen).toBeLessThanOrEqual(tolerance),
  );
  if (hue !== undefined)
    expect(Math.abs(((hsv.hue - hue + 540) % 360) - 180), seen).toBeLessThanOrEqual(tolerance);
  for (const [name, [least, most]] of Object.entries(ranges)) {
    expect(hsv[name], seen).toBeGreaterThanOrEqual(least);
    expect(hsv[name], seen).toBeLessThanOrEqual(most);
  }
}

describe.for(USES)('as $use', ({ use, field, status, size, send }) => {
  for (const [name, expected] of CASES) {
    // A HEIC or AVIF starts a decoder each time, so `npm test` tries those only as a post.
    const isHeavy = name.includes('megapixels') || (use !== 'a post' && /heic|avif/.test(name));
    test(name, isHeavy ? SLOW : {}, async () => {
      const bytes = fixture(`field-pictures/${name}`);
      const answer = await send(new File([name.endsWith('.gz') ? gunzipSync(bytes) : bytes], name));
      if (expected.status === 400)
        return expect([answer.status, Object.keys(answer.body)]).toEqual([400, [field]]);
      expect(answer.status, JSON.stringify(answer.body)).toBe(status);
      const webp = (await site.get(answer.body[field])).bytes;
      const { format, width, height, pages = 1, delay } = await sharp(webp).metadata();
      expect([format, [width, height], pages]).toEqual(['webp', size ?? expected.size, expected.frames]);
      expect(delay?.reduce((sum, milliseconds) => sum + milliseconds)).toBe(expected.milliseconds);
      for (const probe of expected.probes) await expectProbe(webp, probe);
    });
  }
});
