import { byTime, columnsOf, type Listing } from '#listing';
import { StaffNote } from './note.entity.js';

export type StaffNoteRow = Omit<StaffNote, 'trainer_id'>;

export const staffNoteListing: Listing<StaffNoteRow> = {
  entity: StaffNote,
  alias: 'note',
  columns: columnsOf('note', 'id', 'created', 'author', 'body'),
  orders: { created: byTime('note.created') },
  defaultOrder: '-created',
};
