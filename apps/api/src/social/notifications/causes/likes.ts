import { Injectable } from '@nestjs/common';
import type { Queries } from '#database';
import { On } from '#features';
import { PostLiked, PostUnliked } from '../../likes/index.js';
import { authorOfPost } from '../../posts/index.js';
import { type Act, Notifier } from '../notifier.js';

const actOf = ({ postId, userIds }: PostLiked): Act => ({
  kind: 'like',
  actor_id: userIds,
  subject: `like:${postId}`,
});

@Injectable()
export class LikeNotifications {
  constructor(private readonly notifier: Notifier) {}

  @On(PostLiked)
  ring(like: PostLiked, transaction: Queries): Promise<void> {
    return this.notifier.ring(transaction, authorOfPost(like.postId), {
      ...actOf(like),
      post_id: like.postId,
    });
  }

  @On(PostUnliked)
  withdraw(like: PostUnliked, transaction: Queries): Promise<void> {
    return this.notifier.withdraw(transaction, actOf(like));
  }
}
