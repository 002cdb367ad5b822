import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder, startSite } from '../support/site.ts';
import { expectAcknowledgedWrites, streamWrites } from '../support/write-stream.ts';

test('a full disk is a 503, and the server recovers when there is room', async () => {
  const DATA_DIR = scratchFolder();
  execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=200m', 'pokebox-test', DATA_DIR]);
  onTestFinished(() => void execFileSync('umount', ['--lazy', DATA_DIR]));
  const site = await startSite({ DATA_DIR });
  const stream = streamWrites(await site.register());
  await stream.advance();

  spawnSync('dd', ['if=/dev/zero', `of=${DATA_DIR}/filler`, 'bs=4k', 'count=60000']);
  await expect.poll(() => stream.statuses.has(503)).toBe(true);
  rmSync(`${DATA_DIR}/filler`);
  await stream.advance();
  await stream.stop();

  expect([stream.failures, [...stream.statuses].sort()]).toEqual([0, [201, 204, 503]]);
  await expectAcknowledgedWrites(site, stream);
});
