import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { User } from '../../../identity/accounts/index.js';

/** A trainer whose content is still being removed. */
@Entity('purges')
export class Purge {
  @PrimaryColumn('bigint')
  @ForeignKey(() => User, { name: 'purges_user', onDelete: 'CASCADE' })
  user_id!: number;

  /** What they write after this stays. */
  @Column('timestamp with time zone', { precision: 3 })
  up_to!: Date;
}
