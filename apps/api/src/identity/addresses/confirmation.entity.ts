import { Column, Entity, Index, Unique } from 'typeorm';
import { ParentColumn, Resource, sql } from '#database';
import { User } from '../accounts/index.js';

/** A link that gives an address to an account as confirmed. It is a claim if the account has another address, or none. */
@Entity('email_confirmations')
@Unique('email_confirmations_key_unique', ['key_hash'])
@Index('email_confirmations_by_owner', ['owner_id'])
export class Confirmation extends Resource {
  @ParentColumn(User, 'email_confirmations_owner')
  owner_id!: number;

  @Column('text')
  email!: string;

  /** Null until the mail is written. */
  @Column('text', { nullable: true })
  key_hash!: string | null;
}

export const IS_FRESH = sql`link.created > now() - interval '3 days'`;
