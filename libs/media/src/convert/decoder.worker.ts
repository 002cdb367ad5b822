// Decodes the formats that prebuilt sharp cannot. These decoders are synchronous, hence a thread.
import { parentPort, workerData } from 'node:worker_threads';
import { describeExcess, MAX_MEGAPIXELS } from './limits.js';

export interface Pixels {
  width: number;
  height: number;
  /** RGBA. */
  data: Uint8Array | Uint8ClampedArray;
}

export type DecoderAnswer = Pixels | { excess: string };

async function decodeHeic(bytes: Buffer): Promise<DecoderAnswer> {
  const { default: heic } = await import('heic-decode');
  // The published types leave out the size, which is known before decoding.
  const [image] = (await heic.all({ buffer: bytes })) as (Pixels & { decode(): Promise<Pixels> })[];
  if (!image) throw new Error('The file holds no picture.');
  const excess = describeExcess(image.width, image.height);
  return excess ? { excess } : image.decode();
}

async function decodeBmp(bytes: Buffer): Promise<DecoderAnswer> {
  const excess = describeExcess(bytes.readInt32LE(18), Math.abs(bytes.readInt32LE(22)));
  if (excess) return { excess };
  const { decode } = await import('bmp-ts');
  const { width, height, data } = decode(bytes, { toRGBA: true, maxResolutionInMP: MAX_MEGAPIXELS });
  // Most BMPs have no alpha channel, which the decoder reports as all transparent.
  let hasAlpha = false;
  for (let index = 3; index < data.length && !hasAlpha; index += 4) hasAlpha = data[index] !== 0;
  if (!hasAlpha) for (let index = 3; index < data.length; index += 4) data[index] = 255;
  return { width, height, data };
}

const { format, bytes } = workerData as { format: 'HEIC' | 'BMP'; bytes: Uint8Array };
const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const answer = await (format === 'HEIC' ? decodeHeic(buffer) : decodeBmp(buffer));
parentPort?.postMessage(answer, 'data' in answer ? [answer.data.buffer as ArrayBuffer] : []);
