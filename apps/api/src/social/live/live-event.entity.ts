import { Column, Entity, PrimaryGeneratedColumn, Unique } from 'typeorm';

/** Says that a row was made. It has no foreign keys, since a reader may still resume from it when that row has gone. */
@Entity('live_events')
@Unique('live_events_in_order', ['position'])
export class LiveEvent {
  @PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'BY DEFAULT' })
  id!: number;

  /** `start` only gives an empty log a place to resume from. */
  @Column('text')
  kind!: 'notification' | 'post' | 'start';

  /** The id of the notification or the post. */
  @Column('bigint')
  row_id!: number;

  /** The user who was notified, or who wrote the post. */
  @Column('bigint')
  trainer!: number;

  /** Ids commit out of order. Positions are given after the commit, so none ever appears behind a reader. */
  @Column('bigint', { nullable: true })
  position!: number | null;

  /** When it got its position. */
  @Column('timestamp with time zone', { precision: 3, nullable: true })
  numbered!: Date | null;
}
