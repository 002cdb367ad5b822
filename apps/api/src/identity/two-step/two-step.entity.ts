import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { sql, type Sql } from '#database';
import { User } from '../accounts/index.js';

@Entity('two_steps')
export class TwoStep {
  @PrimaryColumn('bigint')
  @ForeignKey(() => User, { name: 'two_steps_user', onDelete: 'CASCADE' })
  user_id!: number;

  /** Shared with the authenticator app, in base 32. */
  @Column('text')
  secret!: string;

  /** False until a first code has shown that the app has the secret. */
  @Column('boolean', { default: false })
  is_on!: boolean;

  /** The half minute of the last code that was accepted. Only a later one is, so no code works twice. */
  @Column('bigint', { default: 0 })
  last_period!: number;

  @Column('text', { array: true, default: '{}' })
  recovery_hashes!: string[];
}

export const hasTwoStep = (userId: Sql): Sql =>
  sql`EXISTS (SELECT FROM ${TwoStep} WHERE user_id = ${userId} AND is_on)`;
