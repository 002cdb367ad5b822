// For the tables whose rows belong to a trainer and hang on a post, such as likes and comments.
import { type Entity, type Queries, raw, sql, type Sql, type Viewer, type Visibility } from '#database';
import { found } from '#http';
import type { Column } from '#listing';
import { anyConcealed, isConcealed, withoutConcealed } from '../../identity/accounts/index.js';
import { Post } from './post.entity.js';

interface OnPostRow {
  owner_id: number;
  post_id: number;
}

type OnPost = Entity<OnPostRow>;

export const authorOfPost = (postId: number): Sql => sql`SELECT owner_id FROM ${Post} WHERE id = ${postId}`;

export const isOnConcealedPost = (alias: string, viewer: Viewer): Sql =>
  sql`EXISTS (SELECT FROM ${Post} WHERE id = ${raw(alias)}.post_id AND ${isConcealed('owner_id', viewer)})`;

/** Such a row is hidden with its owner, and with its post. */
export const visibleWithPost =
  (alias: string) =>
  (viewer: Viewer): Visibility => ({
    when: anyConcealed(viewer),
    except: [isConcealed(`${alias}.owner_id`, viewer), isOnConcealedPost(alias, viewer)],
  });

/** A post's count of them. */
export const visibleCount =
  (entity: OnPost, kept: keyof Post): Column =>
  ({ hidesRows }) =>
    hidesRows
      ? withoutConcealed(`post.${kept}`, sql`${entity} WHERE post_id = post.id`, 'owner_id')
      : raw(`post.${kept}`);

/** Locks the post before its child, as deleting the post does, so that the two cannot deadlock. It returns the row. */
export async function deleteFromPost(queries: Queries, entity: OnPost, id: number): Promise<OnPostRow> {
  const [deleted] = await queries.rows<OnPostRow>(sql`
    DELETE FROM ${entity} WHERE id = ${id} AND post_id = (
      SELECT id FROM ${Post} WHERE id = (SELECT post_id FROM ${entity} WHERE id = ${id}) FOR NO KEY UPDATE
    ) RETURNING owner_id, post_id`);
  return found(deleted);
}
