import { Check, Column, Entity, Index } from 'typeorm';
import { ParentColumn, Resource } from '#database';
import { User } from '../../identity/accounts/index.js';

export const STATUSES = ['open', 'accepted', 'declined', 'cancelled', 'completed'] as const;
export type Status = (typeof STATUSES)[number];

/** One box in the games. */
export const MAX_POKEMON_A_SIDE = 30;
export const MAX_OPEN_OFFERS = 100;

/** Its owner is the trainer who made it. */
@Entity('offers')
@Check('offers_between_two', 'owner_id <> recipient_id')
@Check('offers_completed_by_both', "(status = 'completed') = (owner_completed AND recipient_completed)")
@Index('offers_by_owner', ['owner_id', 'created', 'id'])
@Index('offers_by_recipient', ['recipient_id', 'created', 'id'])
export class Offer extends Resource {
  @ParentColumn(User, 'offers_owner')
  owner_id!: number;

  @ParentColumn(User, 'offers_recipient')
  recipient_id!: number;

  /** From the owner to the recipient. */
  @Column('integer', { array: true })
  give!: number[];

  /** From the recipient to the owner. */
  @Column('integer', { array: true })
  receive!: number[];

  @Column('text', { default: '' })
  message!: string;

  @Column('text', { default: 'open' })
  status!: Status;

  @Column('boolean', { default: false })
  owner_completed!: boolean;

  @Column('boolean', { default: false })
  recipient_completed!: boolean;
}

/** Who gives what. */
export type Terms = Pick<Offer, 'owner_id' | 'recipient_id' | 'give' | 'receive'>;

export const otherParty = ({ owner_id, recipient_id }: Terms, userId: number): number =>
  userId === owner_id ? recipient_id : owner_id;
