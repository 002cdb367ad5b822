import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { Unavailable } from '../errors.js';

const WRITE_BYTES = 512 * 1024;
const WRITE_CHUNKS = 256;

/** Fresh memory for each photo is slow to get, and brings on full garbage collections. So two buffers are lent out. */
const LENT_BYTES = 8 * 1024 * 1024;
const toLend: Buffer[] = [Buffer.alloc(LENT_BYTES), Buffer.alloc(LENT_BYTES)];

function cannotKeep(error: unknown): never {
  throw new Unavailable('The server has no room for uploads.', error);
}

/** An uploaded file. It waits on disk rather than in memory, and without a name, so a crash leaves nothing. */
export class Upload {
  size = 0;
  private borrowed?: Buffer;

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

  read(): Promise<Buffer> {
    return this.readInto(Buffer.allocUnsafe(this.size));
  }

  /** As `read`, but the bytes last only until the input has been read. */
  peek(): Promise<Buffer> {
    if (this.size <= LENT_BYTES) this.borrowed ??= toLend.pop();
    return this.borrowed ? this.readInto(this.borrowed.subarray(0, this.size)) : this.read();
  }

  discard(): Promise<void> {
    if (this.borrowed) toLend.push(this.borrowed.fill(0, 0, this.size));
    this.borrowed = undefined;
    return this.file.close();
  }

  private async readInto(buffer: Buffer): Promise<Buffer> {
    await this.file.read(buffer, 0, this.size, 0);
    return buffer;
  }
}
