import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { moment } from '#ui';
import { Item } from '../parts/item.js';
import { Page } from '../parts/page.js';
import { PagedList } from '../parts/paged-list.js';

function sentenceOf({ actor, action, title, target_id, trainer }: Schemas['StaffActionDto']): string {
  const whom = trainer ?? 'a deleted account';
  const deeds: Partial<Record<typeof action, string>> = {
    'news.create': `published the news “${title}”`,
    'news.edit': `edited the news “${title}”`,
    'news.delete': `deleted the news “${title}”`,
    'announcement.create': `announced “${title}”`,
    'announcement.edit': `edited the announcement “${title}”`,
    'announcement.delete': `deleted the announcement “${title}”`,
    'report.dismiss': `dismissed report ${target_id}, about ${whom}`,
    'post.remove': `removed post ${target_id} by ${whom}`,
    'comment.remove': `removed comment ${target_id} by ${whom}`,
    'profile.clear': `cleared the text and avatar of ${whom}`,
    'profile.clear_text': `cleared the text of ${whom}`,
    'profile.clear_avatar': `cleared the avatar of ${whom}`,
    'trainer.suspend': `suspended ${whom}`,
    'trainer.restore': `restored ${whom}`,
    'trainer.grant_staff': `made ${whom} staff`,
    'trainer.take_staff': `took staff from ${whom}`,
    'pokedex.sync': 'started a Pokédex sync',
    'pokemon.create': `added ${title} to the Pokédex`,
    'pokemon.edit': `corrected ${title} in the Pokédex`,
    'pokemon.undo_edits': `undid the corrections of ${title}`,
    'pokemon.delete': `deleted ${title} from the Pokédex`,
  };
  return `${actor} ${deeds[action] ?? `did ${action} on ${title || target_id}`}`;
}

export function Log(): ReactNode {
  return (
    <Page title="Staff log">
      <PagedList
        path="/moderation/log"
        searchLabel="Search by name, action or title"
        whenEmpty="Staff have done nothing yet."
      >
        {(entry) => <Item heading={sentenceOf(entry)} note={moment(entry.created_at)} />}
      </PagedList>
    </Page>
  );
}
