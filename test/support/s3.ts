import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { freePort, ROOT } from './processes.ts';
import { scratchFolder } from './site.ts';

/** A local S3 server for the running test. It can be stopped, and started again on the same port. */
export async function startS3() {
  const port = await freePort();
  const endpoint = `http://127.0.0.1:${port}`;
  const options = [
    '-d',
    scratchFolder(),
    '-a',
    '127.0.0.1',
    '-p',
    port,
    '--silent',
    '--configure-bucket',
    'media',
  ];
  const s3 = {
    env: {
      S3_BUCKET: 'media',
      S3_ENDPOINT: endpoint,
      S3_ACCESS_KEY_ID: 'S3RVER',
      S3_SECRET_ACCESS_KEY: 'S3RVER',
    },
    async start() {
      s3.child = spawn(
        process.execPath,
        ['--openssl-legacy-provider', `${ROOT}node_modules/s3rver/bin/s3rver.js`, ...options],
        { stdio: 'ignore' },
      );
      s3.exited = once(s3.child, 'exit');
      await expect
        .poll(() =>
          fetch(`${endpoint}/media`).then(
            ({ ok }) => ok,
            () => false,
          ),
        )
        .toBe(true);
      return s3;
    },
    stop: () => (s3.child.kill('SIGKILL'), s3.exited),
    async storedFiles() {
      const listing = await (await fetch(`${endpoint}/media`)).text();
      return [...listing.matchAll(/<Key>([^<]*\.webp)</g)].map(([, key]) => key).sort();
    },
  };
  onTestFinished(s3.stop);
  return s3.start();
}
