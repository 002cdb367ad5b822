import type { PageOf } from '#client';
import { Connection, json, type Login } from './connection.js';

const [FEW, MANY] = [5, 2000];
const NOTIFICATIONS = 300;

export interface Followers {
  few: { login: Login };
  /** This one has notifications too. */
  many: { login: Login; deepPage: string };
}

/** Two accounts: one follows a few quiet trainers, and the other many busy ones. */
export async function makeFollowers(url: string, register: () => Promise<Login>): Promise<Followers> {
  const [few, many] = [await register(), await register()];
  const [asFew, asMany] = [new Connection(url, few), new Connection(url, many)];
  for (const id of await quietAuthors(asFew)) await asFew.send('PUT', `/profiles/${id}/follow`);
  for (const id of await busyAuthors(asMany)) await asMany.send('PUT', `/profiles/${id}/follow`);

  const body = 'From the benchmark';
  const { id: post } = await asMany.json<{ id: number }>('POST', '/posts/', json({ body }));
  for (let count = 0; count < NOTIFICATIONS; count++)
    await asFew.send('POST', '/comments/', json({ post, body }));
  const deepPage = await asMany.pathOfPage('/feed/', 200);
  await Promise.all([asFew.close(), asMany.close()]);
  return { few: { login: few }, many: { login: many, deepPage } };
}

/** The latest to sign up who have written anything. On the seeded sites they write the least. */
async function quietAuthors(connection: Connection): Promise<number[]> {
  const { results } = await connection.json<PageOf<'/profiles'>>(
    'GET',
    '/profiles/?ordering=-created&page_size=100',
  );
  const ids: number[] = [];
  for (const { id, owner } of results) {
    const { count } = await connection.json<PageOf<'/posts'>>('GET', `/posts/?owner__profile=${id}`);
    if (count && !owner.startsWith('bench-')) ids.push(id);
  }
  return ids.slice(0, FEW);
}

/** The earliest to sign up. On the seeded sites they write the most. */
async function busyAuthors(connection: Connection): Promise<number[]> {
  const ids: number[] = [];
  for (let page = 1, hasMore = true; hasMore && ids.length < MANY; page++) {
    const path = `/profiles/?ordering=created&page_size=100&page=${page}`;
    const { results, next } = await connection.json<PageOf<'/profiles'>>('GET', path);
    ids.push(...results.filter(({ owner }) => !owner.startsWith('bench-')).map(({ id }) => id));
    hasMore = next !== null;
  }
  return ids;
}
