import { bulkLoad, continueIdsAfter, type Database, raw, settle } from '#database';
import { fillDerivedTables } from '../apps/api/src/operations/django/finish.js';

export const RARE_WORD = 'zygarde';
export const COMMON_WORD = 'shiny';

const TABLES = [
  'users',
  'profiles',
  'posts',
  'post_search',
  'comments',
  'likes',
  'follows',
  'blocks',
  'notifications',
];
const PICTURE = `posts/${'0'.repeat(32)}.webp`;
const WORDS = `${COMMON_WORD} spent the whole evening looking for one and then found two in tall grass by our old harbour gym
  friend swapped ranked match streak broke again berries candy box full charmander gyarados lapras umbreon dratini togepi rare great`;

/**
 * A trainer for every ten posts, and for each post two comments, five likes, a follow and a notification. One trainer in ten
 * blocks another. A few trainers write and collect much, and recent posts get more attention. One post in a thousand has the rare word, and one in four a picture.
 */
function statementsFor(posts: number): string[] {
  const trainers = posts / 10;
  const words = WORDS.split(/\s+/);
  const anyTrainer = `1 + floor(random() * ${trainers})::int`;
  const recentPost = `${posts} - floor(random() ^ 1.5 * ${posts})::int`;
  // On a very large site things happen faster, or posts would lie in the future and notifications would expire.
  const times = (step: string, seconds: number): string =>
    `${step} * interval '${seconds * Math.min(1, 1_000_000 / posts)} s'`;
  const writtenAt = (post: string): string => `date '2025-01-01' + ${times(post, 30)}`;
  const someIds = `uniq(sort(ARRAY(SELECT 1 + floor(random() * 1025)::int FROM generate_series(1, CASE WHEN n % 3 = 0 THEN 1 + n % 20 ELSE 0 END))))`;
  return [
    'SELECT setseed(0.25)',
    `INSERT INTO media_files VALUES ('${PICTURE}', 0, 'infinity')`,
    `INSERT INTO profiles (id, owner_id, created, about, pokemon, col_size, pokemon_json, wanted, for_trade)
     SELECT n, n, date '2025-01-01' + ${times('n', 60)}, 'Hello!',
       pokemon, cardinality(pokemon), json_of_ids(pokemon), ${someIds}, ${someIds}
     FROM (
       SELECT n, ARRAY(SELECT id FROM generate_series(1, 1025) id WHERE random() < share) AS pokemon
       FROM (SELECT n, random() ^ 4 AS share FROM generate_series(1, ${trainers}) n) trainer
     ) collector`,
    `INSERT INTO comments (id, created, owner_id, post_id, body)
     SELECT n, date '2026-01-01' + ${times('n', 5)}, ${anyTrainer}, ${recentPost}, 'Well done ' || n FROM generate_series(1, ${posts * 2}) n`,
    `INSERT INTO likes (id, created, owner_id, post_id, post_created)
     SELECT min(n), date '2026-01-01' + ${times('min(n)', 2)}, owner, post, ${writtenAt('post')}
     FROM (SELECT n, ${anyTrainer} AS owner, ${recentPost} AS post FROM generate_series(1, ${posts * 5}) n) liking GROUP BY owner, post ORDER BY 1`,
    `INSERT INTO posts (id, created, owner_id, image, image_width, image_height, image_placeholder, like_count, comment_count, body)
     SELECT n, ${writtenAt('n')}, 1 + floor(random() ^ 2 * ${trainers}), CASE WHEN n % 4 = 0 THEN '${PICTURE}' END,
       CASE WHEN n % 4 = 0 THEN 600 END, CASE WHEN n % 4 = 0 THEN 450 END, CASE WHEN n % 4 = 0 THEN '3wcKNZqAh4eAeHh3d3iHh3BwB/eI' END,
       coalesce(liked.count, 0), coalesce(commented.count, 0),
       (SELECT string_agg(('{${words.join()}}'::text[])[1 + floor(random() * ${words.length})], ' ') FROM generate_series(1, 6 + n % 14))
         || CASE WHEN n % 1000 = 0 THEN ' ${RARE_WORD}' ELSE '' END
     FROM generate_series(1, ${posts}) n
     LEFT JOIN (SELECT post_id AS n, count(*) FROM likes GROUP BY 1) liked USING (n)
     LEFT JOIN (SELECT post_id AS n, count(*) FROM comments GROUP BY 1) commented USING (n) ORDER BY n`,
    `INSERT INTO follows (id, owner_id, followed_id)
     SELECT min(n), owner, followed FROM (
       SELECT n, ${anyTrainer} AS owner, 1 + floor(random() ^ 2 * ${trainers}) AS followed FROM generate_series(1, ${posts}) n
     ) follow WHERE owner <> followed GROUP BY owner, followed ORDER BY 1`,
    `INSERT INTO blocks (id, owner_id, blocked_id) SELECT n, n * 10, n * 10 - 5 FROM generate_series(1, ${trainers / 10}) n
     WHERE n * 10 NOT IN (SELECT greatest(owner_id, followed_id) FROM follows WHERE abs(owner_id - followed_id) = 5)`,
    `INSERT INTO notifications (id, created, owner_id, actor_id, kind, subject, is_read)
     SELECT id, now() - ${times(`(${posts} - id)`, 1)}, followed_id, owner_id, 'follow', 'follow', id % 4 > 0 FROM follows`,
    `INSERT INTO users (id, username, username_key, follower_count, following_count)
     SELECT n, 'trainer' || n, 'trainer' || n, coalesce(followers.count, 0), coalesce(followed.count, 0) FROM generate_series(1, ${trainers}) n
     LEFT JOIN (SELECT followed_id AS n, count(*) FROM follows GROUP BY 1) followers USING (n)
     LEFT JOIN (SELECT owner_id AS n, count(*) FROM follows GROUP BY 1) followed USING (n) ORDER BY n`,
  ];
}

export async function seed(database: Database, posts: number): Promise<void> {
  await database.transactOnce(async (transaction) => {
    await transaction.rows(raw("SET LOCAL work_mem = '256MB'"));
    await bulkLoad(transaction, TABLES, async () => {
      for (const statement of statementsFor(posts)) await transaction.rows(raw(statement));
      await fillDerivedTables(transaction, database.tables);
    });
    for (const table of TABLES.filter((name) => name !== 'post_search'))
      await continueIdsAfter(transaction, table, posts * 5);
  });
  await settle(database, TABLES);
}
