import { Check, Entity, Index, Unique } from 'typeorm';
import { ParentColumn, Resource } from '#database';
import { User } from '../../identity/accounts/index.js';

export const MAX_FOLLOWS = 5000;

/** Its owner follows another trainer. */
@Entity('follows')
@Unique('follows_once', ['owner_id', 'followed_id'])
@Check('follows_of_another', 'owner_id <> followed_id')
@Index('follows_by_owner', ['owner_id', 'created', 'id'])
@Index('follows_by_followed', ['followed_id', 'created', 'id'])
export class Follow extends Resource {
  @ParentColumn(User, 'follows_owner')
  owner_id!: number;

  @ParentColumn(User, 'follows_followed')
  followed_id!: number;
}
