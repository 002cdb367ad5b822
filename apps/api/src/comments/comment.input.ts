import { IdField, TextField } from '#http';
import { Post } from '../posts/post.entity.js';

export class CommentInput {
  @TextField({ max: 400, description: 'The comment.', example: 'Well done!' })
  body!: string;
}

export class NewCommentInput extends CommentInput {
  @IdField(Post, 'The post to comment on.')
  post!: number;
}
