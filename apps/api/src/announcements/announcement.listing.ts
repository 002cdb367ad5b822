import { sql } from '#database';
import { byTime, type Listing } from '#listing';

export const announcementListing: Listing = {
  alias: 'announcement',
  from: sql`announcements announcement`,
  columns: () => sql`announcement.id, announcement.created, announcement.body`,
  countedAs: 'announcements',
  search: { description: 'In the body.', where: (containsTerms) => containsTerms('fold(announcement.body)') },
  orders: { created: byTime('announcement.created') },
  defaultOrder: '-created',
};
