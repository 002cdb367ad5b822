import { query, type Row } from './shared.js';

const LIKE = `
  WITH x AS (INSERT INTO likes (owner_id, post_id) VALUES ($1, $2) RETURNING *),
    told AS (
      INSERT INTO notifications (owner_id, actor_id, kind, subject, post_id)
      SELECT owner_id, $1, 'like', 'like:' || id, id FROM posts WHERE id = $2 AND owner_id <> $1
      ON CONFLICT (actor_id, subject, owner_id) DO UPDATE SET is_withdrawn = false RETURNING id, owner_id, xmax = 0 AS is_new
    ),
    event AS (INSERT INTO live_events (kind, row_id, trainer) SELECT 'notification', id, owner_id FROM told WHERE is_new)
  SELECT x.id, x.created, x.post_id, username FROM x JOIN users u ON u.id = x.owner_id`;

const UNLIKE = `
  WITH x AS (DELETE FROM likes WHERE id = $2 AND owner_id = $1 RETURNING post_id)
  UPDATE notifications SET is_withdrawn = true WHERE actor_id = $1 AND subject = (SELECT 'like:' || post_id FROM x)`;

export async function like(viewer: string, body: string): Promise<object> {
  const { post } = JSON.parse(body) as { post: number };
  const row = (await query('like', LIKE, [viewer, post]))[0] as Row;
  const created = (row.created as Date).toISOString();
  return { id: row.id, owner: row.username, post: row.post_id, created, created_at: created };
}

export async function unlike(url: string, viewer: string): Promise<string> {
  await query('unlike', UNLIKE, [viewer, url.split('/')[2]]);
  return '';
}
