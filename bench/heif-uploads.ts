import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import type { RowOf } from '#client';
import { type Connection, formOf } from './connection.js';
import { codedPicture, grid, heifFile } from './heif-files.js';
import { median } from './load.js';
import { memoryOf } from './processes.js';
import { show, type Subject } from './throughput.js';

const TILE_SIDE = 512;
const TIMED_UPLOADS = 3;
const SIMULTANEOUS_UPLOADS = 4;

const fixture = (path: string): Buffer =>
  readFileSync(new URL(`../../test/fixtures/${path}`, import.meta.url));

/** Every tile is the same noise, about as hard to decode as a part of a phone's photo. */
function tiledHeic(width: number, height: number): Buffer {
  const tile = codedPicture(fixture('heif/photo-tile.heic'));
  const [columns, rows] = [Math.ceil(width / TILE_SIDE), Math.ceil(height / TILE_SIDE)];
  return heifFile(
    grid(
      width,
      height,
      columns,
      Array.from({ length: columns * rows }, () => tile),
    ),
  );
}

const flatAvif = (width: number, height: number): Promise<Buffer> =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } })
    .avif({ effort: 0, chromaSubsampling: '4:2:0' })
    .toBuffer();

/** The seconds that some work takes, and the most MB that a process has meanwhile. */
async function watch(pid: number | undefined, work: () => Promise<unknown>): Promise<[number, number]> {
  const started = performance.now();
  let memory = memoryOf(pid);
  const timer = setInterval(() => (memory = Math.max(memory, memoryOf(pid))), 10);
  await work().finally(() => clearInterval(timer));
  return [(performance.now() - started) / 1000, memory];
}

/** What the largest HEIC and AVIF pictures cost, alone and in a crowd. */
export async function* measureHeifUploads(
  { target, site }: Subject,
  isChosen: (name: string) => boolean,
): AsyncIterable<string[]> {
  const pid = site?.product.pid;
  const pictures: Record<string, () => Buffer | Promise<Buffer>> = {
    '12-megapixel HEIC in tiles': () => tiledHeic(4032, 3024),
    '48-megapixel HEIC in tiles': () => tiledHeic(8064, 6048),
    '48-megapixel HEIC in one piece': () => fixture('field-pictures/48-megapixels.heic'),
    '200-megapixel HEIC in tiles': () => tiledHeic(16_320, 12_240),
    '32-megapixel AVIF in one piece': () => flatAvif(6528, 4896),
  };
  for (const [name, make] of Object.entries(pictures)) {
    if (!isChosen(name)) continue;
    const form = await formOf({
      body: 'A photo from the benchmark',
      image: new Blob([new Uint8Array(await make())]),
    });
    const upload = async (connection: Connection): Promise<void> =>
      assert((await connection.json<RowOf<'/posts'>>('POST', '/posts/', form)).image);
    const crowd = await target.connect(SIMULTANEOUS_UPLOADS);
    const alone: [number, number][] = [];
    for (const connection of crowd.slice(0, TIMED_UPLOADS))
      alone.push(await watch(pid, () => upload(connection)));
    const [, crowded] = await watch(pid, () => Promise.all(crowd.map(upload)));
    await Promise.all(crowd.map((connection) => connection.close()));
    const seconds = show(median(alone.map(([time]) => time)), 1);
    const memory = show(Math.max(...alone.map(([, most]) => most)));
    yield [name, `${seconds} s and ${memory} MB; ${show(crowded)} MB for ${SIMULTANEOUS_UPLOADS} at once`];
  }
}
