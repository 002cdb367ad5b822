import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { sql } from '#database';
import { User } from './user.entity.js';

/** The terms on which a user is not active. One who is not active and has no row here is suspended on NO_TERMS. */
@Entity('suspensions')
@Index('suspensions_by_end', ['until'], { where: 'until IS NOT NULL' })
export class Suspension {
  @PrimaryColumn('bigint')
  @ForeignKey(() => User, { name: 'suspensions_user', onDelete: 'CASCADE' })
  user_id!: number;

  @Column('text')
  reason!: string;

  /** Null if it lasts until staff end it. */
  @Column('timestamp with time zone', { precision: 3, nullable: true })
  until!: Date | null;

  @Column('boolean')
  hide_content!: boolean;
}

export type SuspensionTerms = Omit<Suspension, 'user_id'>;

export const NO_TERMS: SuspensionTerms = { reason: '', until: null, hide_content: false };

/** A suspension is over at its time, though its row stays until a chore or a login clears it. */
export const IS_IN_FORCE = sql`(until IS NULL OR until > now())`;

export const untilInWords = (until: Date | null): string =>
  until ? ` until ${until.toISOString().slice(0, 16).replace('T', ' ')} UTC` : '';
