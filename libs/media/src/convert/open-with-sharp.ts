import sharp from 'sharp';
import { FieldProblem } from '#http';
import { describeExcess, MAX_FRAMES } from './limits.js';
import type { Source } from './source.js';

// Cameras write JPEGs that draw harmless warnings, so only errors refuse a file.
const OPTIONS = { failOn: 'error', autoOrient: true, limitInputPixels: false } as const;

export async function openWithSharp(bytes: Buffer): Promise<Source> {
  const { autoOrient: upright, pages = 1, format } = await sharp(bytes, OPTIONS).metadata();
  const frames = format === 'gif' || format === 'webp' ? pages : 1;
  if (frames > MAX_FRAMES) throw new FieldProblem(`An animation may have at most ${MAX_FRAMES} frames.`);
  const excess = describeExcess(upright.width, upright.height * frames);
  if (excess) throw new FieldProblem(excess);
  return { image: sharp(bytes, { ...OPTIONS, animated: frames > 1 }), ...upright, frames };
}
