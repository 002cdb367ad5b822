import { sql } from '#database';
import { apart, byTime, choiceFilter, columnsOf, integerFilter, type Listing } from '#listing';
import { IMAGE_COLUMNS } from '#media';
import { CATEGORIES, News } from './news.entity.js';

export type NewsRow = Omit<News, 'image_failures'>;

export const newsListing: Listing<NewsRow> = {
  entity: News,
  alias: 'news',
  columns: columnsOf('news', 'id', 'created', 'title', 'body', 'category', ...IMAGE_COLUMNS),
  search: {
    description: 'In the title or the body.',
    where: (containsTerms) => containsTerms(`fold(${apart('news.title', 'news.body')})`),
  },
  filters: {
    category: choiceFilter(
      'In any of these categories.',
      CATEGORIES,
      (chosen) => sql`news.category = ANY (${chosen})`,
    ),
    id: integerFilter('With this id.', (id) => sql`news.id = ${id}`),
  },
  orders: { created: byTime('news.created') },
  defaultOrder: '-created',
};
