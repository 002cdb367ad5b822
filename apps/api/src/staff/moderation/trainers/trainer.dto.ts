import { CreatedDto, Link, Property } from '#http';

/** `id` is the profile's. */
export class TrainerDto extends CreatedDto {
  @Property('The username.', 'gary')
  owner!: string;

  @Link('The avatar.', '/media/default-avatar.webp')
  avatar!: string;

  @Property('False if `avatar` is the default one.', false)
  has_avatar!: boolean;

  @Property('About the trainer.', 'From Pallet Town')
  about!: string;

  @Property("A Pokémon's name, or empty.", 'eevee')
  favorite!: string;

  @Property('False while suspended.', true)
  is_active!: boolean;

  @Property('Whether they are staff.', false)
  is_staff!: boolean;

  @Property('Their address, or empty.', 'gary@example.com')
  email!: string;

  @Property('Whether a mailed link has confirmed the address.', true)
  email_verified!: boolean;

  @Property('Why they are suspended, or empty.', 'Spam')
  reason!: string;

  @Property('When their suspension ends by itself.', '2026-06-09T12:00:00.000Z', {
    nullable: true,
    format: 'date-time',
  })
  until!: string | null;

  @Property('Whether their profile and what they wrote are hidden.', false)
  hide_content!: boolean;

  @Property('Whether all that they wrote is being removed at this moment.', false)
  is_removing_content!: boolean;

  @Property('How many cases there have been about them.', 2)
  case_count!: number;

  @Property('How often staff have removed or cleared something of theirs.', 1)
  removal_count!: number;

  @Property('How often they have been warned.', 1)
  warning_count!: number;

  @Property('How often they have been suspended.', 0)
  suspension_count!: number;
}
