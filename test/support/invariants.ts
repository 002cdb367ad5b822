import { expect, inject } from 'vitest';

/** What triggers keep must equal what the rows say, in every table that declares any. `sql` runs a query and returns its rows. */
export async function expectCountsEqualRows(sql) {
  const tables = inject('tables');
  const wrongPosts = await sql(`
    SELECT id FROM posts WHERE NOT EXISTS (SELECT FROM post_search WHERE post_id = posts.id AND created = posts.created)
      OR EXISTS (SELECT FROM likes WHERE post_id = posts.id AND post_created IS DISTINCT FROM posts.created)`);
  expect(wrongPosts).toEqual([]);

  const wrongProfiles = await sql(
    'SELECT id FROM profiles WHERE col_size <> cardinality(pokemon) OR pokemon_json <> to_json(pokemon)::text',
  );
  expect(wrongProfiles).toEqual([]);

  const counters = tables.flatMap(({ name, counts }) => counts.map((counter) => ({ name, ...counter })));
  for (const { name, parent, into, by } of counters) {
    const wrongParents = await sql(`
      SELECT id FROM ${parent} parent
      WHERE ${into} <> (SELECT count(*) FROM ${name} WHERE ${by} = parent.id)`);
    expect(wrongParents, into).toEqual([]);
  }
  for (const { name } of tables.filter(({ counted }) => counted)) {
    const [{ kept, counted }] = await sql(`
      SELECT (SELECT coalesce(sum(count), 0) FROM row_counts WHERE table_name = '${name}') AS kept,
        (SELECT count(*) FROM ${name}) AS counted`);
    expect(kept, name).toBe(counted);
  }
  const keys = tables.flatMap(({ name, picture }) =>
    picture ? `SELECT ${picture} AS key FROM ${name}` : [],
  );
  const wrongFiles = await sql(`
    SELECT key FROM media_files FULL JOIN (
      SELECT key, count(*) FROM (${keys.join(' UNION ALL ')}) keys WHERE key IS NOT NULL GROUP BY key
    ) used USING (key) WHERE uses IS DISTINCT FROM coalesce(count, 0)`);
  expect(wrongFiles).toEqual([]);
}
