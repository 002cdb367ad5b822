import { Column, Entity, PrimaryColumn } from 'typeorm';
import { sql } from '#database';

/** Transaction ids only rise, so a transaction with a higher one commits after all that had committed before a lower one began. */
export const STAMP = sql`pg_current_xact_id()::text::bigint`;

/** Each process keeps rewriting one row on the primary. A standby that shows it has all that was committed before it. */
@Entity('heartbeats')
export class Heartbeat {
  @PrimaryColumn('uuid')
  process!: string;

  /** By that process's own steady clock, so no two machines need to agree on the time. */
  @Column('double precision')
  sent!: number;

  @Column('bigint')
  stamp!: number;

  /** Which marks this stamp may be compared with. */
  @Column('bigint', { nullable: true })
  era!: number | null;

  @Column('timestamp with time zone')
  written!: Date;
}

/** A stamp from just after a trainer's last write. The table is unlogged, so a crash or a promotion empties it. */
@Entity('write_marks')
export class WriteMark {
  @PrimaryColumn('bigint')
  trainer!: number;

  @Column('bigint')
  stamp!: number;

  @Column('timestamp with time zone')
  written!: Date;
}

/**
 * This row of the marks is no trainer's. Its stamp is a random number, the era, which is lost along with the marks.
 * A standby must show a heartbeat of the present era, and so has every write whose mark was lost.
 */
export const ERA_ROW = 0;
