import { sql } from '#database';
import { apart, byTime, choiceFilter, columnsOf, integerFilter, type Listing } from '#listing';
import { CATEGORIES, News } from './news.entity.js';

export const newsListing: Listing<News> = {
  entity: News,
  alias: 'news',
  columns: columnsOf('news', 'id', 'created', 'title', 'body', 'category', 'image'),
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
