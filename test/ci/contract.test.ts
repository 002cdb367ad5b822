import { expect, test } from 'vitest';
import { ADMIN_ENV } from '../support/processes.ts';
import { scratchFolder, startSite } from '../support/site.ts';
import { run } from './run.ts';
import { SHARED } from './shared.ts';

test('the shared replay passes on a fresh embedded site', async () => {
  const site = await startSite({ DATA_DIR: scratchFolder(), ...ADMIN_ENV });
  const { output } = await run(process.execPath, [`${SHARED}/contract/replay.mjs`, site.url]);
  expect(output).toMatch(/^contract: [1-9]\d+ passed, 0 failed\n$/);
});
