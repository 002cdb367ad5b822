import type { Readable } from 'node:stream';

export interface StoredFile {
  stream: Readable;
  size?: number;
}

/** A key is never used twice, so what it names never changes. */
export const IMMUTABLE = 'public, max-age=31536000, immutable';

/** The keys that Pokébox gives to files. Nothing else is ever read, so a key cannot lead out of the store. */
export const KEY_PATTERN = /^[a-z]{1,20}\/[0-9a-f]{32}\.webp$/;

/** Where pictures are kept. Every method rejects with a 503 when the store fails. */
export abstract class Storage {
  /** Resolves once the file would survive a crash. */
  abstract put(key: string, bytes: Buffer): Promise<void>;
  abstract get(key: string): Promise<StoredFile | undefined>;
  /** A key that is not there is no error. */
  abstract remove(key: string): Promise<void>;
}
