import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { Post } from './post.entity.js';

/** A post's folded body and author, kept by triggers. It is apart so that a like does not rewrite its index. */
@Entity('post_search')
@Index('post_search_trigrams', { synchronize: false })
export class PostSearch {
  @PrimaryColumn('integer')
  @ForeignKey(() => Post, { name: 'post_search_post', onDelete: 'CASCADE' })
  post_id!: number;

  @Column('text')
  text!: string;
}
