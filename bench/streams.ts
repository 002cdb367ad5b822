import assert from 'node:assert/strict';
import { createSecretKey } from 'node:crypto';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import jwt from 'jsonwebtoken';
import pLimit from 'p-limit';
import pg from 'pg';
import { type Connection, json } from './connection.js';
import { median } from './load.js';
import { memoryOf } from './processes.js';
import { JWT_SECRET, type Site } from './site.js';
import type { Target } from './target.js';
import { show } from './throughput.js';

const STREAMS = 5000;
const OPENED_AT_ONCE = 50;
/** Longer than the wait for a heartbeat. */
const IDLE_SECONDS = 20;
const POSTS = 7;
const KEY = createSecretKey(JWT_SECRET, 'utf8');

/** Trainers who follow the author, and their access tokens. Registering so many would take minutes of hashing. */
async function makeReaders(database: pg.Client, author: number): Promise<string[]> {
  const { rows } = await database.query<{ owner_id: string; key: string }>(
    `WITH reader AS (
       INSERT INTO users (username, username_key) SELECT 'bench-reader' || n, 'bench-reader' || n FROM generate_series(1, $1) n RETURNING id
     ), following AS (INSERT INTO follows (owner_id, followed_id) SELECT id, $2 FROM reader)
     INSERT INTO logins (key, owner_id, expires, user_agent)
     SELECT gen_random_uuid(), id, now() + interval '1 hour', '' FROM reader RETURNING owner_id, key`,
    [STREAMS, author],
  );
  await database.query('ANALYZE users, follows, logins');
  return rows.map(({ owner_id, key }) =>
    jwt.sign({ token_type: 'access', user_id: Number(owner_id), sid: key }, KEY, { expiresIn: 300 }),
  );
}

async function open(url: string, token: string): Promise<IncomingMessage> {
  const request = get(`${url}/events`, { agent: false, headers: { authorization: `Bearer ${token}` } });
  const [stream] = (await once(request, 'response')) as [IncomingMessage];
  assert.equal(stream.statusCode, 200);
  return stream.resume();
}

/** From sending a post until the last reader has it. */
async function timeDelivery(author: Connection, streams: IncomingMessage[], body: string): Promise<number> {
  const arrivals = streams.map(
    (stream) =>
      new Promise<void>((resolve, reject) => {
        const look = (chunk: Buffer): void => {
          if (chunk.includes(body)) resolve(void stream.off('data', look).off('error', reject));
        };
        stream.on('data', look).on('error', reject);
      }),
  );
  const started = performance.now();
  await Promise.all([author.send('POST', '/posts/', json({ body })), ...arrivals]);
  return performance.now() - started;
}

/** How many connections have begun a query on the streams' tables in the last few seconds. */
async function connectionsInUse(database: pg.Client): Promise<number> {
  const { rows } = await database.query(`
    SELECT FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()
      AND query ~ 'live_events|logins' AND query_start > now() - interval '5 s'`);
  return rows.length;
}

/** What idle streams cost a process, and how long one post takes to reach them all. */
export async function* measureStreams(
  { product, databaseUrl }: Site,
  target: Target,
): AsyncIterable<string[]> {
  const database = new pg.Client(databaseUrl);
  await database.connect();
  const [author] = (await target.connect(1)) as [Connection];
  const tokens = await makeReaders(database, author.login?.user.pk ?? 0);

  const before = memoryOf(product.pid);
  const streams = await pLimit(OPENED_AT_ONCE).map(tokens, (token) => open(product.url, token));
  await sleep(IDLE_SECONDS * 1000);
  yield [
    `${show(STREAMS)} idle streams`,
    `${show(memoryOf(product.pid) - before)} MB more; database connections in use: ${await connectionsInUse(database)}`,
  ];

  const times: number[] = [];
  for (let post = 0; post < POSTS; post++)
    times.push(await timeDelivery(author, streams, `Streamed post ${post}`));
  yield [
    `One post to ${show(STREAMS)} streams`,
    `${show(median(times))} ms; at worst ${show(Math.max(...times))} ms; then ${show(memoryOf(product.pid) - before)} MB more`,
  ];

  for (const stream of streams) stream.destroy();
  await database.query("DELETE FROM users WHERE username LIKE 'bench-reader%'");
  await Promise.all([database.end(), author.close()]);
}
