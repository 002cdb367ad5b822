import { beforeAll, expect, test } from 'vitest';
import { useSite } from '../support/site.ts';

const POSTS = 14_000;
const site = useSite();
let ash;
let gary;

// Nine in ten have "common". The newest 300 have "trending", and all before those "dated". The ids have a wide gap.
beforeAll(async () => {
  [ash, gary] = [await site.register('ash'), await site.register('gary')];
  await site.sql(`
    INSERT INTO posts (id, owner_id, created, like_count, body)
    SELECT CASE WHEN n > 9000 THEN n + 10000000 ELSE n + 10 END, CASE WHEN n % 50 = 1 THEN ${ash.user.pk} ELSE ${gary.user.pk} END,
      date '2025-01-01' + n * interval '1 min', n * 7919 % 101,
      concat_ws(' ', CASE WHEN n % 10 > 0 THEN 'Common' END, CASE WHEN n > ${POSTS - 300} THEN 'trending' END,
        CASE WHEN n <= ${POSTS - 600} THEN 'dated' END, 'café')
    FROM generate_series(1, ${POSTS}) n;
    ANALYZE posts, post_search`);
});

async function firstPages(reader, path) {
  const pages = [await reader.read(path)];
  while (pages.length < 3) pages.push(await reader.read(pages.at(-1).next));
  return { ...pages[0], ids: pages.flatMap(({ results }) => results.map(({ id }) => id)) };
}

const firstIds = async (where, order = 'created DESC') =>
  (await site.sql(`SELECT id::int FROM posts WHERE ${where} ORDER BY ${order} LIMIT 30`)).map(({ id }) => id);

test.for([
  ['search=cOmmon', "body ~ 'Common'", 'created DESC', 12_600],
  ['search=mm&ordering=created', "body ~ 'Common'", 'created', 12_600],
  ['search=CAFE+common&ordering=-like_count', "body ~ 'Common'", 'like_count DESC, id DESC', 12_600],
  ['search=dated', "body ~ 'dated'", 'created DESC', 13_400],
])('%s gives the right pages, and a count that is near', async ([query, where, order, matches]) => {
  const { ids, count, count_is_exact } = await firstPages(site, `/posts/?${query}`);
  expect([ids, count_is_exact]).toEqual([await firstIds(where, order), false]);
  expect(Math.abs(count / matches - 1)).toBeLessThan(0.2);
});

test.for([
  ['trending', 300],
  ['common+trending', 270],
  ['%25', 0],
])('%s is still counted exactly', async ([term, count]) => {
  expect(await site.read(`/posts/?search=${term}`)).toMatchObject({ count, count_is_exact: true });
});

test('a new post is the first result at once, and a deleted one is gone', async () => {
  const { id } = await ash.create('/posts/', { body: 'Common again' });
  const first = async () => (await ash.read('/posts/?search=common')).results[0].id;
  expect(await first()).toBe(id);
  await ash.ok('DELETE', `/posts/${id}`);
  expect(await first()).not.toBe(id);
});

test('the posts of a blocked trainer are neither shown nor counted', async () => {
  const misty = await site.register('misty');
  await misty.ok('PUT', `${gary.profile}/block`);
  expect(await firstPages(misty, '/posts/?search=common')).toMatchObject({
    ids: await firstIds(`owner_id = ${ash.user.pk}`),
    count: POSTS / 50,
    count_is_exact: true,
  });

  await misty.ok('DELETE', `${gary.profile}/block`);
  await misty.ok('PUT', `${ash.profile}/block`);
  const { ids } = await firstPages(misty, '/posts/?search=common&ordering=created');
  expect(ids).toEqual(await firstIds(`owner_id = ${gary.user.pk} AND body ~ 'Common'`, 'created'));
});
