import pg from 'pg';

export interface Lock {
  release(): Promise<void>;
}

/** Across all processes on the database. It has a connection of its own, so it ends with its process. */
async function lockWith(url: string, statement: string, name: string): Promise<Lock | undefined> {
  const holder = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // If the server goes away, the work under the lock fails by itself.
  holder.on('error', () => undefined);
  await holder.connect();
  const lock = { release: () => holder.end() };
  let isHeld = false;
  try {
    isHeld = (await holder.query<{ held: unknown }>(statement, [name])).rows[0]?.held !== false;
    return isHeld ? lock : undefined;
  } finally {
    if (!isHeld) await lock.release();
  }
}

/** Undefined if another holds it. */
export const tryLock = (url: string, name: string): Promise<Lock | undefined> =>
  lockWith(url, 'SELECT pg_try_advisory_lock(hashtext($1)) AS held', name);

/** Waits its turn, then runs `work`. */
export async function withLock<T>(url: string, name: string, work: () => Promise<T>): Promise<T> {
  const lock = await lockWith(url, 'SELECT pg_advisory_lock(hashtext($1)) AS held', name);
  try {
    return await work();
  } finally {
    await lock?.release();
  }
}
