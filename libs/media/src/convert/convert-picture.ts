import sharp, { type ResizeOptions } from 'sharp';
import { FieldProblem, Unavailable } from '#http';
import { FairQueue, type Requester } from '#tasks';
import { decodeInWorker } from './decode-in-worker.js';
import { CONVERSION_SECONDS, MAX_MEGAPIXELS, MAX_WEBP_SIDE } from './limits.js';
import { openWithSharp } from './open-with-sharp.js';
import { FORMAT_NAMES, type PictureFormat, sniff } from './sniff.js';
import { type Opener, type PictureKind, type Source, sourceFromPixels } from './source.js';

export type { PictureKind };

const OPENERS: Record<PictureFormat, Opener> = {
  AVIF: openWithSharp,
  HEIC: async (bytes) => sourceFromPixels(await decodeInWorker('HEIC', bytes)),
  GIF: openWithSharp,
  WEBP: openWithSharp,
  TIFF: openWithSharp,
  JPEG: openWithSharp,
  PNG: openWithSharp,
  BMP: async (bytes) => sourceFromPixels(await decodeInWorker('BMP', bytes)),
};

/** Against sharp's default effort, a photo takes a fifth less time and comes out about 4% larger. */
const WEBP = { effort: 2 };
const conversions = new FairQueue({
  places: 2,
  share: 1,
  waiting: 512,
  refusal: () => new Unavailable('Too many pictures are being converted.'),
});
// Each upload is seen once, so a cache would only hold memory.
sharp.cache(false);

/** An upright WEBP without metadata. `read` is called only when it is this picture's turn. */
export function convertPicture(
  read: () => Promise<Buffer>,
  kind: PictureKind,
  requester?: Requester,
): Promise<Buffer> {
  return conversions.run(requester, async () => {
    const bytes = await read();
    if (!bytes.length) throw new FieldProblem('The file is empty.');
    const format = sniff(bytes);
    if (!format) throw new FieldProblem(`The file is not a picture of a supported type (${FORMAT_NAMES}).`);
    try {
      const source = await OPENERS[format](bytes, kind);
      return await source.image
        .resize(sizeFor(source, kind))
        .webp({ ...WEBP, delay: source.delay, loop: source.loop })
        .timeout({ seconds: CONVERSION_SECONDS })
        .toBuffer();
    } catch (error) {
      if (error instanceof FieldProblem) throw error;
      if (/timeout|aborted/i.test(String(error))) {
        throw new FieldProblem(`This picture takes more than ${CONVERSION_SECONDS} seconds to convert.`);
      }
      throw new FieldProblem(`This ${format} file is damaged or cut short.`);
    }
  });
}

/** Whether a file can be served as it is: a whole WEBP that carries no metadata. */
export async function isPlainWebp(bytes: Buffer): Promise<boolean> {
  if (sniff(bytes) !== 'WEBP' || bytes.readUInt32LE(4) + 8 !== bytes.length) return false;
  return sharp(bytes)
    .metadata()
    .then(
      ({ exif, xmp }) => !exif && !xmp,
      () => false,
    );
}

function sizeFor(source: Source, { width, height }: PictureKind): ResizeOptions {
  if (height) return { width, height, fit: 'cover' };
  // The pixel limit holds for the result too, or a small, narrow animation could grow without bound.
  const largest = Math.sqrt((MAX_MEGAPIXELS * 1e6) / (source.width * source.height * source.frames));
  const scale = Math.min(width / source.width, MAX_WEBP_SIDE / source.height, largest);
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  return { width: scaled(source.width), height: scaled(source.height), fit: 'fill' };
}
