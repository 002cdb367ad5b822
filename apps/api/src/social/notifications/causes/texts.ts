import { Injectable } from '@nestjs/common';
import { type Queries, sql } from '#database';
import { On } from '#features';
import { CommentCreated, CommentEdited } from '../../comments/index.js';
import { authorOfPost, PostCreated, PostEdited } from '../../posts/index.js';
import { Notification } from '../notification.entity.js';
import { Notifier, type Tidings } from '../notifier.js';
import { mentionedIn } from './mentions.js';

/** Over all of a text's edits. Without it, editing one post could ring everyone. */
const MAX_EVER_TOLD = 30;

type Mention = Tidings & { actor_id: number };

const mentionInPost = ({ postId, authorId }: PostCreated): Mention => ({
  kind: 'mention',
  actor_id: authorId,
  subject: `post:${postId}`,
  post_id: postId,
});

const mentionInComment = ({ comment }: CommentCreated): Mention => ({
  kind: 'mention',
  actor_id: comment.owner_id,
  subject: `comment:${comment.id}`,
  post_id: comment.post_id,
  comment_id: comment.id,
});

/** Comments and mentions. Deleting a text deletes its notifications with it. */
@Injectable()
export class TextNotifications {
  constructor(private readonly notifier: Notifier) {}

  @On(PostCreated)
  ringForPost(post: PostCreated, transaction: Queries): Promise<void> {
    return this.mention(transaction, post.body, mentionInPost(post));
  }

  /** The two kinds share a subject, so a post's author who is also named in the comment hears of it once. */
  @On(CommentCreated)
  async ringForComment(created: CommentCreated, transaction: Queries): Promise<void> {
    const mention = mentionInComment(created);
    await this.notifier.ring(transaction, authorOfPost(created.comment.post_id), {
      ...mention,
      kind: 'comment',
    });
    await this.mention(transaction, created.comment.body, mention);
  }

  @On(PostEdited)
  revisePost(post: PostEdited, transaction: Queries): Promise<void> {
    return this.revise(transaction, post.body, mentionInPost(post));
  }

  @On(CommentEdited)
  reviseComment(edited: CommentEdited, transaction: Queries): Promise<void> {
    return this.revise(transaction, edited.comment.body, mentionInComment(edited));
  }

  private async mention(transaction: Queries, text: string, mention: Mention): Promise<void> {
    const named = await mentionedIn(transaction, text, mention.actor_id);
    if (named.length) await this.notifier.ring(transaction, named, mention);
  }

  private async revise(transaction: Queries, text: string, mention: Mention): Promise<void> {
    const { actor_id, subject } = mention;
    const named = await mentionedIn(transaction, text, actor_id);
    await this.notifier.withdraw(transaction, mention, sql`owner_id <> ALL (${named})`);
    if (!named.length) return;
    const earlier = await transaction.manager.findBy(Notification, { actor_id, subject });
    const wasTold = (id: number): boolean => earlier.some(({ owner_id }) => owner_id === id);
    const newcomers = named
      .filter((id) => !wasTold(id))
      .slice(0, Math.max(0, MAX_EVER_TOLD - earlier.length));
    await this.notifier.ring(transaction, [...named.filter(wasTold), ...newcomers], mention);
  }
}
