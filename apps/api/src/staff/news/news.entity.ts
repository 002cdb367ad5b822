import { Check, Column, Entity, Index } from 'typeorm';
import { PicturedResource, UNMEASURED } from '#media';

export const CATEGORIES = ['Anime', 'TCG', 'Games', 'Other'] as const;
export type Category = (typeof CATEGORIES)[number];

@Entity('news')
@Index('news_by_created', ['created', 'id'])
@Index('news_unmeasured', ['id'], { where: UNMEASURED })
export class News extends PicturedResource {
  @Column('text')
  title!: string;

  @Column('text')
  body!: string;

  @Column('text')
  @Check('news_category_known', "category IN ('Anime', 'TCG', 'Games', 'Other')")
  category!: Category;
}
