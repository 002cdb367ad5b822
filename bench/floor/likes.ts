import { Batches } from '../../libs/tasks/src/batches.js';
import { type Row, write } from './shared.js';

const LIKE = `
  WITH x AS (INSERT INTO likes (owner_id, post_id) SELECT unnest((SELECT $1::bigint[])), $2 RETURNING *),
    told AS (
      INSERT INTO notifications (owner_id, actor_id, kind, subject, post_id)
      SELECT post.owner_id, x.owner_id, 'like', 'like:' || post.id, post.id FROM x, posts post WHERE post.id = $2 AND post.owner_id <> x.owner_id
      ON CONFLICT (actor_id, subject, owner_id) DO UPDATE SET is_withdrawn = false RETURNING id, owner_id, xmax = 0 AS is_new
    ),
    event AS (INSERT INTO live_events (kind, row_id, trainer) SELECT 'notification', id, owner_id FROM told WHERE is_new)
  SELECT x.id, x.created, x.post_id, x.owner_id, (SELECT username FROM users WHERE id = x.owner_id) FROM x`;

// It serves likes of one post, and trusts that each is its caller's.
const UNLIKE = `
  WITH x AS (DELETE FROM likes WHERE id = ANY ((SELECT $1::bigint[])::bigint[]) RETURNING owner_id, post_id)
  UPDATE notifications SET is_withdrawn = true
  WHERE actor_id = ANY (ARRAY(SELECT owner_id FROM x)) AND subject = (SELECT 'like:' || post_id FROM x LIMIT 1)`;

const likes = new Batches({
  async run(post, viewers: number[]): Promise<Row[]> {
    const rows = await write('like', LIKE, [viewers, post]);
    return viewers.map((viewer) => rows.find((row) => row.owner_id === viewer) as Row);
  },
  mayBlameOne: () => false,
});

const unlikes = new Batches({
  run: (_, ids: string[]) => write('unlike', UNLIKE, [ids]).then(() => ids.map(() => '')),
  mayBlameOne: () => false,
});

export async function like(viewer: string, body: string): Promise<object> {
  const { post } = JSON.parse(body) as { post: number };
  const row = await likes.add(post, Number(viewer));
  const created = (row.created as Date).toISOString();
  return { id: row.id, owner: row.username, post: row.post_id, created, created_at: created };
}

export const unlike = (url: string): Promise<string> => unlikes.add(0, url.split('/')[2] ?? '');
