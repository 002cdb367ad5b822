export const MAX_PICTURE_MEGABYTES = 32;
export const MAX_MEGAPIXELS = 110;
export const MAX_FRAMES = 500;
export const MAX_WEBP_SIDE = 16_383;
export const CONVERSION_SECONDS = 30;

export function describeExcess(width: number, height: number): string | undefined {
  const megapixels = (width * height) / 1e6;
  if (megapixels <= MAX_MEGAPIXELS) return undefined;
  return `This picture has ${Math.ceil(megapixels)} megapixels; the limit is ${MAX_MEGAPIXELS} megapixels.`;
}
