import { IdField, TextField } from '#http';
import { Comment } from '../comments/comment.entity.js';
import { Post } from '../posts/post.entity.js';
import { Profile } from '../profiles/profile.entity.js';

export class ReportInput {
  @IdField(Post, 'Give exactly one of `post`, `comment` and `profile`.', true)
  post?: number;

  @IdField(Comment, 'The comment to report.', true)
  comment?: number;

  @IdField(Profile, 'The profile to report.', true)
  profile?: number;

  @TextField({ max: 400, description: 'What is wrong with it.', example: 'Spam' })
  reason!: string;
}
