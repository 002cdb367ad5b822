import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

/** A file in the storage. Triggers on the tables that hold keys keep `uses` and `remove_after`. */
@Entity('media_files')
@Index('media_files_unused', ['remove_after'], { where: 'uses = 0' })
export class MediaFile {
  @PrimaryColumn('text')
  key!: string;

  @Column('integer', { default: 0 })
  uses!: number;

  /** When it may be removed, if it has no use by then. */
  @Column('timestamp with time zone', { precision: 3 })
  remove_after!: Date;
}
