import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT, Settings } from '#config';
import { migrate, openDatabaseServer, raw, settle, withDatabase } from '#database';
import { schema } from '../apps/api/src/schema.js';
import { serve, type Served } from './processes.js';
import { seed } from './seed.js';

export const JWT_SECRET = 'only for the benchmark, which listens on loopback';
/** The limits are counted as in production, but none can be met. */
const RATES = ['REQUESTS', 'REGISTRATION', 'POSTS', 'COMMENTS', 'LIKES', 'FOLLOWS', 'UPLOADS'].map(
  (name): [string, string] => [`RATE_LIMIT_${name}`, '999999999/60'],
);

export interface Site {
  product: Served;
  floor: Served;
  databaseUrl: string;
  stop(): Promise<void>;
}

/** The released commit, which seeds and starts a site of its own with its own benchmark's code. */
export async function startReleasedSite(posts: number): Promise<Site> {
  const root = execFileSync(process.execPath, [join(PACKAGE_ROOT, 'scripts/release-build.js')], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const released = (await import(join(root.trim(), 'dist/bench/site.js'))) as { startSite: typeof startSite };
  return released.startSite(posts);
}

/** A seeded site, kept under .bench until the seed changes. New migrations are run on it. */
export async function startSite(posts: number, workers = 1): Promise<Site> {
  const DATA_DIR = join(PACKAGE_ROOT, '.bench', `posts-${posts}`);
  const recipe = readFileSync(new URL('./seed.js', import.meta.url), 'utf8');
  const stamp = join(DATA_DIR, `seeded-${createHash('sha256').update(recipe).digest('hex').slice(0, 12)}`);
  const isSeeded = existsSync(stamp);
  if (!isSeeded) rmSync(DATA_DIR, { recursive: true, force: true });

  const server = await openDatabaseServer(new Settings({ DATA_DIR }));
  await migrate(server.direct, schema);
  await withDatabase(server.direct, schema, async (database) => {
    if (!isSeeded) {
      console.error(`Seeding ${posts} posts.`);
      await seed(database, posts);
      writeFileSync(stamp, '');
    } else if (
      (await database.rows(raw("DELETE FROM users WHERE username LIKE 'bench-%' RETURNING id"))).length
    ) {
      await settle(database, [
        'users',
        'profiles',
        'posts',
        'post_search',
        'likes',
        'comments',
        'row_counts',
      ]);
    }
    await database.rows(raw('CHECKPOINT'));
  });

  const env = { DATA_DIR, DATABASE_URL: server.url, JWT_SECRET, ...Object.fromEntries(RATES) };
  const product = await serve(
    new URL('../apps/api/src/main.js', import.meta.url),
    ['serve'],
    { ...env, WORKERS: String(workers) },
    join(DATA_DIR, 'product.log'),
  );
  const floor = await serve(
    new URL('./floor/server.js', import.meta.url),
    [],
    { ...env, PUBLIC_URL: product.url },
    join(DATA_DIR, 'floor.log'),
  );
  return {
    product,
    floor,
    databaseUrl: server.url,
    async stop() {
      await Promise.all([product.stop(), floor.stop()]);
      await server.close();
    },
  };
}
