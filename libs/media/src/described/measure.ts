import sharp, { type Sharp } from 'sharp';
import { rgbaToThumbHash } from 'thumbhash';
import { MAX_MEGAPIXELS } from '../convert/limits.js';
import type { Size } from '../convert/result-size.js';
import type { ImageColumns } from './pictured-resource.js';

/** A ThumbHash keeps seven waves a side at most, so a larger sample would only cost time on the event loop. */
const SAMPLE_SIDE = 48;

export type Measurements = Pick<ImageColumns, 'image_width' | 'image_height' | 'image_placeholder'>;

/** An animation is measured by its first frame. */
export async function measure(webp: Buffer): Promise<Measurements> {
  const image = sharp(webp, { limitInputPixels: MAX_MEGAPIXELS * 1e6 });
  return measurePixels(image, await image.metadata());
}

/** For a picture that is to be stored at this size. */
export async function measurePixels(image: Sharp, { width, height }: Size): Promise<Measurements> {
  const sampled = (side: number): number => Math.ceil((side * SAMPLE_SIDE) / Math.max(width, height));
  const sample = await image
    .resize(sampled(width), sampled(height), { fit: 'fill' })
    .ensureAlpha()
    .raw()
    .toBuffer();
  const hash = rgbaToThumbHash(sampled(width), sampled(height), sample);
  return {
    image_width: width,
    image_height: height,
    image_placeholder: Buffer.from(hash).toString('base64'),
  };
}
