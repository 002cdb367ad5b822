import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { Unavailable } from '../errors.js';

const WRITE_BYTES = 512 * 1024;
const WRITE_CHUNKS = 256;

function cannotKeep(error: unknown): never {
  throw new Unavailable('The server has no room for uploads.', error);
}

/** An uploaded file. It waits on disk rather than in memory, and without a name, so a crash leaves nothing. */
export class Upload {
  size = 0;

  private constructor(private readonly file: FileHandle) {}

  static async create(): Promise<Upload> {
    const path = join(tmpdir(), `pokebox-upload-${randomUUID()}`);
    const file = await open(path, 'wx+', 0o600).catch(cannotKeep);
    await unlink(path);
    return new Upload(file);
  }

  /** Writes in large pieces, as each write is a trip to another thread. */
  async receive(source: Readable): Promise<void> {
    let pending: Buffer[] = [];
    let written = 0;
    const flush = async (): Promise<void> => {
      const { bytesWritten } = await this.file.writev(pending).catch(cannotKeep);
      [pending, written] = [[], written + bytesWritten];
      if (written < this.size) cannotKeep(new Error('The disk took only part of a write.'));
    };
    for await (const chunk of source.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      pending.push(chunk);
      this.size += chunk.length;
      if (this.size - written >= WRITE_BYTES || pending.length >= WRITE_CHUNKS) await flush();
    }
    await flush();
  }

  async read(): Promise<Buffer> {
    const { buffer } = await this.file.read(Buffer.allocUnsafe(this.size), 0, this.size, 0);
    return buffer;
  }

  discard(): Promise<void> {
    return this.file.close();
  }
}
