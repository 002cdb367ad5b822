import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '#config';
import { Connection } from './connection.js';
import { serve, type Served } from './processes.js';
import { releasedRoot, startReleasedSite } from './site.js';
import { show } from './throughput.js';

const DATA_DIR = join(PACKAGE_ROOT, '.bench', 'upgrade');

const start = (root: string): Promise<Served> =>
  serve(pathToFileURL(join(root, 'dist/apps/api/src/main.js')), ['serve'], { DATA_DIR }, `${DATA_DIR}.log`);

async function countPosts({ url }: Served): Promise<number> {
  const visitor = new Connection(url);
  return (await visitor.json<{ count: number }>('GET', '/posts/').finally(() => visitor.close())).count;
}

/** How long a site is unavailable: from the signal that stops the released commit to the first feed of today's code. */
export async function measureUpgrade(posts: number): Promise<string[]> {
  await (await startReleasedSite(posts)).stop();
  rmSync(DATA_DIR, { recursive: true, force: true });
  // It keeps the files' owner, which Node's own copy does not.
  execFileSync('cp', ['-a', join(releasedRoot(), '.bench', `posts-${posts}`), DATA_DIR]);

  let site = await start(releasedRoot());
  try {
    const before = await countPosts(site);
    const stopped = performance.now();
    await site.stop();
    site = await start(PACKAGE_ROOT);
    if ((await countPosts(site)) !== before) throw new Error('The upgrade changed the number of posts.');
    const seconds = (performance.now() - stopped) / 1000;
    return [
      `Upgrade from the released commit at ${show(before)} posts`,
      `unavailable for ${show(seconds)} s`,
    ];
  } finally {
    await site.stop();
    rmSync(DATA_DIR, { recursive: true, force: true });
  }
}
