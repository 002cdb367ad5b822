import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PASSWORD, tally, times } from '../support/client.ts';
import { expectCountsEqualRows } from '../support/invariants.ts';
import { useSite } from '../support/site.ts';

const site = useSite();
const names = (rows) => rows.map(({ owner }) => owner);
const ids = (rows) => rows.map(({ id }) => id);
const nameOf = (trainer) => trainer.user.username;

test('following and unfollowing can be repeated, and both profiles count it once', async () => {
  const [ash, misty] = await times(2, () => site.register());
  expect(tally(await times(8, () => ash.put(`${misty.profile}/follow`)))).toEqual({ 200: 8 });
  expect(await ash.read(misty.profile)).toMatchObject({
    follower_count: 1,
    following_count: 0,
    is_following: true,
  });
  expect(await misty.read(ash.profile)).toMatchObject({
    follower_count: 0,
    following_count: 1,
    is_following: false,
  });
  expect((await site.read(misty.profile)).is_following).toBe(false);
  const listed = await ash.read(`/profiles/?owner__username=${nameOf(misty)}`);
  expect(listed.results).toMatchObject([{ follower_count: 1, is_following: true }]);

  expect(tally(await times(8, () => ash.delete(`${misty.profile}/follow/`)))).toEqual({ 204: 8 });
  expect(await ash.read(misty.profile)).toMatchObject({ follower_count: 0, is_following: false });
  await expectCountsEqualRows(site.sql);
});

test('followers and the followed are listed as profiles, the latest first', async () => {
  const [ash, misty, brock] = await times(3, () => site.register());
  for (const [follower, followed] of [
    [brock, ash],
    [misty, ash],
    [misty, brock],
  ])
    await follower.ok('PUT', `${followed.profile}/follow`);
  expect(await misty.all(`${ash.profile}/followers/?page_size=1`)).toEqual([
    await misty.read(misty.profile),
    await misty.read(brock.profile),
  ]);
  expect(names(await site.all(`${misty.profile}/following/`))).toEqual([brock, ash].map(nameOf));
});

test('one cannot follow oneself, a missing profile, or more than 5,000', async () => {
  const [ash, misty] = await times(2, () => site.register());
  expect(await ash.put(`${ash.profile}/follow`)).toMatchObject({
    status: 400,
    body: { detail: expect.stringContaining('yourself') },
  });
  expect((await ash.put('/profiles/999999/follow')).status).toBe(404);
  expect((await site.get('/profiles/999999/followers/')).status).toBe(404);
  await site.sql('UPDATE users SET following_count = 5000 WHERE id = $1', [ash.user.pk]);
  const { status, body } = await ash.put(`${misty.profile}/follow`);
  expect([status, body.detail]).toEqual([400, expect.stringContaining('5000')]);
  await site.sql('UPDATE users SET following_count = 0 WHERE id = $1', [ash.user.pk]);
});

test("an account that is being deleted counts in nobody's follows, before and after its rows go", async () => {
  const [ash, misty] = await times(2, () => site.register());
  await ash.ok('PUT', `${misty.profile}/follow`);
  await misty.ok('PUT', `${ash.profile}/follow`);
  await site.sql('CREATE RULE hold AS ON DELETE TO follows DO INSTEAD NOTHING');
  const deletion = misty.ok('DELETE', '/account/', { password: PASSWORD });
  await expect.poll(async () => (await site.get(misty.profile)).status).toBe(404);
  const expectNone = async () => {
    expect(await site.read(ash.profile)).toMatchObject({ follower_count: 0, following_count: 0 });
    expect(await site.read(`${ash.profile}/followers/`)).toMatchObject({ count: 0, results: [] });
  };
  await expectNone();
  await site.sql('DROP RULE hold ON follows');
  await deletion;
  await expect.poll(() => site.sql('SELECT FROM departures')).toEqual([]);
  await expectNone();
  await expectCountsEqualRows(site.sql);
});

describe('the feed', () => {
  test("has the posts of those one follows and one's own, with the shape and filters of /posts/", async () => {
    const [ash, misty, brock] = await times(3, () => site.register());
    await ash.ok('PUT', `${misty.profile}/follow`);
    const own = await ash.create('/posts/', { body: 'My Pikachu' });
    const followed = await misty.create('/posts/', { body: 'My Starmie' });
    await brock.create('/posts/', { body: 'My Onix and a Starmie' });
    await ash.create('/likes/', { post: own.id });

    expect(await ash.read('/feed/')).toMatchObject({
      count: 2,
      results: [await ash.read(`/posts/${followed.id}`), await ash.read(`/posts/${own.id}`)],
    });
    const found = async (query) => ids(await ash.all(`/feed/?${query}`));
    expect(await found('search=starmie')).toEqual([followed.id]);
    expect(await found('ordering=-like_count')).toEqual([own.id, followed.id]);
    expect(await found(`likes__owner__profile=${ash.user.profile_id}`)).toEqual([own.id]);
    expect(await found(`owner__profile=${brock.user.profile_id}`)).toEqual([]);
    expect(await found('has_image=true')).toEqual([]);
  });

  test('pages alike for any mix of quiet and busy authors', async () => {
    const reader = await site.register();
    const authors = (await times(12, () => site.register())).map(({ user }) => user.pk);
    // Many posts share a moment, and the first authors write far more than the last.
    await site.sql(
      `INSERT INTO posts (owner_id, created, body)
       SELECT ($1::bigint[])[1 + floor(12 * (n * 7919 % 400 / 400.0) ^ 4)], date '2026-01-01' + n % 90 * interval '1 s', 'Post'
       FROM generate_series(1, 400) n`,
      [authors],
    );
    const property = fc.asyncProperty(
      fc.subarray(authors),
      fc.constantFrom(7, 10, 100),
      fc.boolean(),
      async (followed, size, isOldestFirst) => {
        await site.sql('DELETE FROM follows WHERE owner_id = $1', [reader.user.pk]);
        await site.sql('INSERT INTO follows (owner_id, followed_id) SELECT $1, unnest($2::bigint[])', [
          reader.user.pk,
          followed,
        ]);
        const rows = await site.sql(
          'SELECT id::int FROM posts WHERE owner_id = ANY ($1) ORDER BY created DESC, id DESC',
          [followed],
        );
        const expected = isOldestFirst ? ids(rows).reverse() : ids(rows);
        const path = `/feed/?page_size=${size}${isOldestFirst ? '&ordering=created' : ''}`;
        expect(ids(await reader.all(path))).toEqual(expected);
        const pages = Math.max(1, Math.ceil(expected.length / size));
        for (const [page, number] of [
          [Math.min(3, pages), Math.min(3, pages)],
          ['last', pages],
        ]) {
          const { count, results } = await reader.read(`${path}&page=${page}`);
          expect([count, ids(results)]).toEqual([
            expected.length,
            expected.slice((number - 1) * size, number * size),
          ]);
        }
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 10 });
  });

  test('estimates its count only beyond 1,000 posts', async () => {
    const [reader, author] = await times(2, () => site.register());
    await reader.ok('PUT', `${author.profile}/follow`);
    await site.sql("INSERT INTO posts (owner_id, body) SELECT $1, 'Post' FROM generate_series(1, 1000)", [
      author.user.pk,
    ]);
    expect(await reader.read('/feed/')).toMatchObject({ count: 1000, count_is_exact: true });
    await reader.create('/posts/', { body: 'One more' });
    expect(await reader.read('/feed/')).toMatchObject({ count: 1001, count_is_exact: false });
  });
});
