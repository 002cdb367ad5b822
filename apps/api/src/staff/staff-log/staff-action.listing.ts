import { sql } from '#database';
import {
  apart,
  byTime,
  choiceFilter,
  columnsOf,
  type Filter,
  isOneOf,
  type Listing,
  textFilter,
} from '#listing';
import { User, usernameKey } from '../../identity/accounts/index.js';
import { Profile, trainerFilter } from '../../identity/profiles/index.js';
import { StaffAction } from './staff-action.entity.js';

export type StaffActionRow = Omit<StaffAction, 'trainer_id'> & {
  trainer: string | null;
  trainer_profile_id: number | null;
};

const JOIN_TRAINER = sql`LEFT JOIN ${User} trainer ON trainer.id = entry.trainer_id`;

export const staffActionListing: Listing<StaffActionRow> = {
  entity: StaffAction,
  alias: 'entry',
  from: sql`${StaffAction} entry ${JOIN_TRAINER}`,
  isLarge: true,
  joins: sql`${JOIN_TRAINER} LEFT JOIN ${Profile} profile ON profile.owner_id = entry.trainer_id`,
  columns: {
    ...columnsOf('entry', 'id', 'created', 'actor', 'action', 'target_id', 'title', 'detail', 'case_id'),
    trainer_profile_id: 'profile.id',
    trainer: 'trainer.username',
  },
  search: {
    description: 'In the actor, action, title or trainer.',
    where: (containsTerms) =>
      containsTerms(`fold(${apart('entry.actor', 'entry.action', 'entry.title', 'trainer.username')})`),
  },
  filters: {
    actor: textFilter(
      'Done by this staff member, by their name at the time, in any letter case.',
      (name) => sql`lower(entry.actor) = lower(${name})`,
    ),
    trainer: textFilter(
      'Concerning the trainer of this name, in any letter case.',
      (name) => sql`entry.trainer_id = (
        SELECT id FROM ${User} WHERE username_key = ${usernameKey(name)} ORDER BY username = ${name} DESC, namesake LIMIT 1)`,
    ),
    trainer__profile: trainerFilter(
      'Concerning this profile.',
      (userId) => sql`entry.trainer_id = ${userId}`,
    ),
  },
  orders: { created: byTime('entry.created') },
  defaultOrder: '-created',
};

export const actionFilter = (actions: string[]): Filter =>
  choiceFilter('Any of these.', actions, isOneOf('entry.action'));
