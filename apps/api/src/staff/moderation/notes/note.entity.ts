import { Column, Entity, Index } from 'typeorm';
import { ParentColumn, Resource } from '#database';
import { User } from '../../../identity/accounts/index.js';

/** What staff tell each other about a trainer. */
@Entity('staff_notes')
@Index('staff_notes_by_trainer', ['trainer_id', 'created', 'id'])
export class StaffNote extends Resource {
  @ParentColumn(User, 'staff_notes_trainer')
  trainer_id!: number;

  /** The name, so that the note outlives its writer's account. */
  @Column('text')
  author!: string;

  @Column('text')
  body!: string;
}
