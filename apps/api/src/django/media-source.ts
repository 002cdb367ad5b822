import { readFile, realpath, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import pRetry from 'p-retry';
import { OperatorError } from '#config';

const MAX_BYTES = 32 * 1024 * 1024;

/** A picture by its name in the tables. Undefined means lost; any other trouble throws, and loses nothing. */
export type MediaSource = (name: string) => Promise<Buffer | undefined>;

export async function openMediaSource(location: string): Promise<MediaSource> {
  if (/^https?:\/\//.test(location)) return (name) => download(location, name);
  const root = await realpath(location).catch(() => '');
  if (!root || !(await stat(root)).isDirectory())
    throw new OperatorError(`--media must be a folder or an http(s) URL, not ${location}.`);
  return async (name) => {
    try {
      const path = await realpath(join(root, name));
      const file = await stat(path);
      // A name or a link that leads out of the folder must not publish what it finds there.
      return path.startsWith(root + sep) && file.isFile() && file.size <= MAX_BYTES
        ? await readFile(path)
        : undefined;
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw error;
    }
  };
}

async function download(base: string, name: string): Promise<Buffer | undefined> {
  const segments = name.split('/');
  if (segments.includes('..')) return undefined;
  const url = `${base.replace(/\/+$/, '')}/${segments.map(encodeURIComponent).join('/')}`;
  const attempt = async (): Promise<Buffer | undefined> => {
    const response = await fetch(url, { signal: AbortSignal.timeout(60_000) });
    if (response.ok && Number(response.headers.get('content-length')) <= MAX_BYTES)
      return Buffer.from(await response.arrayBuffer());
    await response.body?.cancel();
    if (response.ok || [404, 410].includes(response.status)) return undefined;
    throw new Error(`it answered ${response.status}`);
  };
  return pRetry(attempt, { retries: 4, minTimeout: 250 }).catch((error: Error) => {
    throw new OperatorError(`Cannot fetch ${url}: ${error.message}. Nothing was imported.`);
  });
}
