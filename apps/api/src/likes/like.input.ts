import { IdField } from '#http';
import { Post } from '../posts/post.entity.js';

export class LikeInput {
  @IdField(Post, 'The post to like.')
  post!: number;
}
