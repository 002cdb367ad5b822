// Decodes the formats that prebuilt sharp cannot. These decoders are synchronous, hence a thread.
import { parentPort, workerData } from 'node:worker_threads';
import { describeExcess } from './limits.js';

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

const { bytes } = workerData as { bytes: Uint8Array };
const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const answer = await decodeHeic(buffer);
parentPort?.postMessage(answer, 'data' in answer ? [answer.data.buffer as ArrayBuffer] : []);
