import { CreatedDto, Link, Property } from '#http';
import { type Status, STATUSES } from '../cases/case.entity.js';

export class ReportDto extends CreatedDto {
  @Property('Who reported it.', 'misty')
  owner!: string;

  @Property("The id of the reporter's profile.", 2)
  profile_id!: number;

  @Property('Who wrote it.', 'gary')
  author!: string;

  @Property('The id of the case that it is part of.', 4)
  case!: number;

  /** See `declareKinds`. */
  kind!: string;

  @Property('Its id.', 7)
  target_id!: number;

  @Property("The reporter's reason.", 'Spam')
  reason!: string;

  @Property('Its text as it was then.', 'Cheap Master Balls!')
  content!: string;

  @Link(
    'Its picture as it was then, while the report is open.',
    '/media/posts/0123456789abcdef0123456789abcdef.webp',
    { nullable: true },
  )
  image!: string | null;

  @Property('What has come of it.', 'open', { enum: STATUSES })
  status!: Status;
}
