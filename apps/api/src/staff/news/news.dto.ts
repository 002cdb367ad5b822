import { CreatedDto, Link, Property } from '#http';
import { ImageAlt, ImageHeight, ImagePlaceholder, ImageWidth } from '#media';
import { CATEGORIES, type Category } from './news.entity.js';

export class NewsDto extends CreatedDto {
  @Property('The headline.', 'New set revealed')
  title!: string;

  @Property('The story.', 'Cards arrive in spring.')
  body!: string;

  @Property('What it is about.', 'TCG', { enum: CATEGORIES })
  category!: Category;

  @Link('A WEBP, 666 pixels wide.', '/media/news/0123456789abcdef0123456789abcdef.webp', { nullable: true })
  image!: string | null;

  @ImageWidth() image_width!: number | null;
  @ImageHeight() image_height!: number | null;
  @ImagePlaceholder() image_placeholder!: string | null;
  @ImageAlt() image_alt!: string | null;
}
