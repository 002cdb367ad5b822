import { Column, Entity, Index } from 'typeorm';
import { ParentColumn, Resource } from '#database';
import { User } from '../../../identity/accounts/index.js';

/** Pokémon that a trainer has put up for trade, of which not everyone who wants them has been told yet. */
@Entity('trade_match_backlog')
@Index('trade_match_backlog_by_actor', ['actor_id', 'id'])
export class TradeMatchBacklog extends Resource {
  @ParentColumn(User, 'trade_match_backlog_actor')
  actor_id!: number;

  @Column('integer', { array: true })
  pokemon!: number[];

  /** Trainers are told in the order of their user ids, and this is the last so far. */
  @Column('bigint', { default: 0 })
  told_up_to!: number;
}
