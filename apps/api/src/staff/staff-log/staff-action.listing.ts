import { sql } from '#database';
import { apart, byTime, choiceFilter, columnsOf, type Filter, type Listing } from '#listing';
import { User } from '../../identity/accounts/index.js';
import { StaffAction } from './staff-action.entity.js';

export type StaffActionRow = Omit<StaffAction, 'trainer_id'> & { trainer: string | null };

const JOIN_TRAINER = sql`LEFT JOIN ${User} trainer ON trainer.id = entry.trainer_id`;

export const staffActionListing: Listing<StaffActionRow> = {
  entity: StaffAction,
  alias: 'entry',
  from: sql`${StaffAction} entry ${JOIN_TRAINER}`,
  joins: JOIN_TRAINER,
  columns: {
    ...columnsOf('entry', 'id', 'created', 'actor', 'action', 'target_id', 'title'),
    trainer: 'trainer.username',
  },
  search: {
    description: 'In the actor, action, title or trainer.',
    where: (containsTerms) =>
      containsTerms(`fold(${apart('entry.actor', 'entry.action', 'entry.title', 'trainer.username')})`),
  },
  orders: { created: byTime('entry.created') },
  defaultOrder: '-created',
};

export const actionFilter = (actions: string[]): Filter =>
  choiceFilter('Any of these.', actions, (chosen) => sql`entry.action = ANY (${chosen})`);
