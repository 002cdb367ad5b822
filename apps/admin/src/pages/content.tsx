import type { ReactNode } from 'react';
import { type Schemas, unwrap } from '#client';
import { api, counted, moment } from '#ui';
import { ActionButton } from '../parts/buttons.js';
import { Item, Written } from '../parts/item.js';
import { Page } from '../parts/page.js';
import { PagedList } from '../parts/paged-list.js';

export function Posts(): ReactNode {
  return (
    <Page title="Posts">
      <PagedList
        path="/moderation/posts"
        searchLabel="Search by text or author"
        whenEmpty="Nobody has posted yet."
      >
        {(post) => (
          <Removable
            kind="post"
            row={post}
            image={post.image}
            note={`${counted(post.like_count, 'like')} · ${counted(post.comment_count, 'comment')}`}
          />
        )}
      </PagedList>
    </Page>
  );
}

export function Comments(): ReactNode {
  return (
    <Page title="Comments">
      <PagedList
        path="/moderation/comments"
        searchLabel="Search by text or author"
        whenEmpty="Nobody has commented yet."
      >
        {(comment) => <Removable kind="comment" row={comment} note={`on post ${comment.post}`} />}
      </PagedList>
    </Page>
  );
}

interface Props {
  kind: 'post' | 'comment';
  row: Schemas['PostDto' | 'CommentDto'];
  note: string;
  image?: string | null;
}

function Removable({ kind, row, note, image }: Props): ReactNode {
  const remove = (
    <ActionButton
      label="Remove"
      confirm={{
        question: `Remove this ${kind} by ${row.owner}?`,
        consequence: 'This cannot be undone.',
        verb: 'Remove',
      }}
      perform={() => unwrap(api.DELETE(`/moderation/${kind}s/{id}`, { params: { path: { id: row.id } } }))}
      done="Removed."
    />
  );
  return (
    <Item
      heading={row.owner}
      avatar={row.profile_avatar}
      note={`${moment(row.created_at)} · ${note}`}
      image={image}
      actions={remove}
    >
      <Written>{row.body}</Written>
    </Item>
  );
}
