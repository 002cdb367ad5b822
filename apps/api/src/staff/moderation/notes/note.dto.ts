import { CreatedDto, Property, TextField } from '#http';

export class StaffNoteInput {
  @TextField({ max: 2000, description: 'Only staff see it.', example: 'Has promised to stop.' })
  body!: string;
}

export class StaffNoteDto extends CreatedDto {
  @Property('Who wrote it, by their name at the time.', 'oak')
  author!: string;

  @Property('The note.', 'Has promised to stop.')
  body!: string;
}
