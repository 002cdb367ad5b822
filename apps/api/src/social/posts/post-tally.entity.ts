import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { User } from '../../identity/accounts/index.js';

/**
 * How many posts a trainer has, so that lists need not count the hidden ones. Triggers keep it. Only trainers who
 * have been hidden have a row, so that no other writer waits for one.
 */
@Entity('post_tallies')
export class PostTally {
  @PrimaryColumn('bigint')
  @ForeignKey(() => User, { name: 'post_tallies_owner', onDelete: 'CASCADE' })
  owner_id!: number;

  @Column('bigint')
  count!: number;
}
