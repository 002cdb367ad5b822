import { Check, Column, Entity, ForeignKey, Index } from 'typeorm';
import { ParentColumn } from '#database';
import { PicturedResource, UNMEASURED } from '#media';
import { Team } from '../../collecting/teams/index.js';
import { User } from '../../identity/accounts/index.js';

@Entity('posts')
@Check('posts_counts_not_negative', 'like_count >= 0 AND comment_count >= 0')
@Index('posts_by_created', ['created', 'id'])
@Index('posts_by_likes', ['like_count', 'id'])
@Index('posts_by_comments', ['comment_count', 'id'])
@Index('posts_by_owner', ['owner_id', 'created', 'id'])
@Index('posts_with_image', ['created', 'id'], { where: 'image IS NOT NULL' })
@Index('posts_by_team', ['team_id'], { where: 'team_id IS NOT NULL' })
@Index('posts_unmeasured', ['id'], { where: UNMEASURED })
export class Post extends PicturedResource {
  @ParentColumn(User, 'posts_owner')
  owner_id!: number;

  /** Kept by a trigger, as is `comment_count`. */
  @Column('integer', { default: 0 })
  like_count!: number;

  @Column('integer', { default: 0 })
  comment_count!: number;

  @Column('text')
  body!: string;

  @Column('bigint', { nullable: true })
  @ForeignKey(() => Team, { name: 'posts_team', onDelete: 'SET NULL' })
  team_id!: number | null;
}
