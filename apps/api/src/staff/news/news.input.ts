import { ChoiceField, TextField } from '#http';
import { ImageAltField, type Picture, PictureField, type PictureKind } from '#media';
import { CATEGORIES, type Category } from './news.entity.js';

export const NEWS_IMAGE: PictureKind = { folder: 'news', width: 666 };

export class NewsInput {
  @TextField({ max: 100, description: 'The headline.', example: 'New set revealed' })
  title!: string;

  @TextField({ max: 1000, description: 'The story.', example: 'Cards arrive in spring.' })
  body!: string;

  @ChoiceField(CATEGORIES, 'What it is about.')
  category!: Category;

  @PictureField(NEWS_IMAGE)
  image?: Picture | null;

  @ImageAltField()
  image_alt?: string;
}
