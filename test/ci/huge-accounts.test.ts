import { expect, test } from 'vitest';
import { bulkLoad, raw, reach, settle, withDatabase } from '#database';
import { schema } from '../../dist/apps/api/src/schema.js';
import { PASSWORD } from '../support/client.ts';
import { expectCountsEqualRows } from '../support/invariants.ts';
import { newSiteEnv, startSite } from '../support/site.ts';

const TABLES = ['posts', 'post_search', 'likes'];
const SLOW = { timeout: 600_000, interval: 1000 };

test('a trainer with 100,000 posts is renamed, and one with 400,000 likes deleted', SLOW, async () => {
  const site = await startSite(await newSiteEnv());
  const [gary, james] = [await site.register('gary'), await site.register('james')];
  const fill = `
    INSERT INTO posts (owner_id, body, like_count)
      SELECT CASE WHEN n % 4 = 0 THEN ${gary.user.pk} ELSE 1 END, 'x', 1 FROM generate_series(1, 400000) n;
    INSERT INTO likes (owner_id, post_id, post_created) SELECT ${james.user.pk}, id, created FROM posts;
    SELECT index_posts(array_agg(id)) FROM posts;
    INSERT INTO row_counts (table_name, count) VALUES ('posts', 400000), ('likes', 400000)`;
  await withDatabase(await reach(site.env.DATABASE_URL, 'DATABASE_URL'), schema, async (database) => {
    await database.transactOnce((transaction) =>
      bulkLoad(transaction, TABLES, () => transaction.rows(raw(fill))),
    );
    await settle(database, TABLES);
  });

  await gary.ok('PATCH', '/dj-rest-auth/user/', { username: 'blue' });
  await james.ok('DELETE', '/account/', { password: PASSWORD });
  expect(await site.read('/likes/')).toMatchObject({ count: 0, results: [] });
  expect((await site.read('/posts/400000')).like_count).toBe(0);
  expect((await site.read('/posts/?search=blue')).results).toHaveLength(10);

  const pending = 'SELECT FROM departures UNION ALL SELECT FROM post_search_backlog';
  await expect.poll(() => site.sql(pending), SLOW).toEqual([]);
  expect((await site.read('/posts/?search=blue&page=last')).count).toBe(100_000);
  await expectCountsEqualRows(site.sql);
  expect(site.server.output).not.toContain('"level":"error"');
});

test('staff hide 200,000 posts, remove those of one spammer, and delete the other', SLOW, async () => {
  const site = await startSite(await newSiteEnv());
  const oak = await site.logInAsAdmin();
  const pages = [];
  for (const { user } of [await site.register('jessie'), await site.register('james')]) {
    await site.sql("INSERT INTO posts (owner_id, body) SELECT $1, 'x' FROM generate_series(1, 100000)", [
      user.pk,
    ]);
    pages.push(`/moderation/trainers/${user.profile_id}`);
  }
  const { id } = await oak.create('/posts/', { body: 'Mine' });
  const expectOnlyOne = async () =>
    expect(await site.read('/posts/')).toMatchObject({ count: 1, results: [{ id }] });
  for (const page of pages) await oak.ok('PATCH', page, { is_active: false, hide_content: true });
  await expectOnlyOne();

  await oak.ok('DELETE', `${pages[0]}/content`);
  await oak.ok('DELETE', pages[1]);
  await expectOnlyOne();
  await expect.poll(() => site.sql('SELECT FROM departures UNION ALL SELECT FROM purges'), SLOW).toEqual([]);
  await oak.ok('PATCH', pages[0], { is_active: true });
  await expectOnlyOne();
  await expectCountsEqualRows(site.sql);
  expect(site.server.output).not.toContain('"level":"error"');
});
