import { Column, Entity, Index } from 'typeorm';
import { ParentColumn, Resource } from '#database';
import { User } from '../../identity/accounts/index.js';
import { Post } from '../posts/index.js';

@Entity('comments')
@Index('comments_by_created', ['created', 'id'])
@Index('comments_by_post', ['post_id', 'created', 'id'])
@Index('comments_by_owner', ['owner_id', 'post_id'])
@Index('comments_by_owner_and_time', ['owner_id', 'created', 'id'])
@Index('comments_search', { synchronize: false })
export class Comment extends Resource {
  @ParentColumn(User, 'comments_owner')
  owner_id!: number;

  @ParentColumn(Post, 'comments_post')
  post_id!: number;

  @Column('text')
  body!: string;
}
