import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { Unavailable } from '../errors.js';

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

  async receive(source: Readable): Promise<void> {
    for await (const chunk of source.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      this.size += chunk.length;
      await this.file.appendFile(chunk).catch(cannotKeep);
    }
  }

  async read(): Promise<Buffer> {
    const { buffer } = await this.file.read(Buffer.allocUnsafe(this.size), 0, this.size, 0);
    return buffer;
  }

  discard(): Promise<void> {
    return this.file.close();
  }
}
