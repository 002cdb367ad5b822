import { expect } from 'vitest';

/** What triggers keep must equal what the rows say. `sql` runs a query and returns its rows. */
export async function expectCountsEqualRows(sql) {
  const wrongPosts = await sql(`
    SELECT id FROM posts WHERE like_count <> (SELECT count(*) FROM likes WHERE post_id = posts.id)
      OR comment_count <> (SELECT count(*) FROM comments WHERE post_id = posts.id)
      OR NOT EXISTS (SELECT FROM post_search WHERE post_id = posts.id AND created = posts.created)
      OR EXISTS (SELECT FROM likes WHERE post_id = posts.id AND post_created IS DISTINCT FROM posts.created)`);
  expect(wrongPosts).toEqual([]);
  for (const table of ['profiles', 'posts', 'comments', 'likes', 'news', 'announcements']) {
    const [{ kept, counted }] = await sql(`
      SELECT (SELECT coalesce(sum(count), 0) FROM row_counts WHERE table_name = '${table}') AS kept,
        (SELECT count(*) FROM ${table}) AS counted`);
    expect(kept, table).toBe(counted);
  }
  const wrongFiles = await sql(`
    SELECT key FROM media_files FULL JOIN (
      SELECT key, count(*) FROM (
        SELECT image AS key FROM posts UNION ALL SELECT image FROM news UNION ALL SELECT avatar FROM profiles
        UNION ALL SELECT image FROM reports
      ) keys WHERE key IS NOT NULL GROUP BY key
    ) used USING (key) WHERE uses IS DISTINCT FROM coalesce(count, 0)`);
  expect(wrongFiles).toEqual([]);
}
