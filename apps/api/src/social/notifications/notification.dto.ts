import { CreatedDto, Link, Property } from '#http';
import { type Offer, STATUSES } from '../../collecting/offers/index.js';
import { KINDS, type Kind } from './notification.entity.js';

const MAY_BE_NULL = { nullable: true };

export class NotificationDto extends CreatedDto {
  @Property('What happened.', 'comment', { enum: KINDS })
  kind!: Kind;

  @Property('The username of the trainer who did it. A notice from staff has none.', 'misty', MAY_BE_NULL)
  actor!: string | null;

  @Property("The id of the actor's profile.", 2, MAY_BE_NULL)
  profile_id!: number | null;

  @Link("The actor's avatar.", '/media/default-avatar.webp', MAY_BE_NULL)
  profile_avatar!: string | null;

  @Property('The id of the post that it concerns.', 1, MAY_BE_NULL)
  post!: number | null;

  @Property('The id of the comment that it concerns.', 1, MAY_BE_NULL)
  comment!: number | null;

  @Property('The id of the offer that it concerns.', 1, MAY_BE_NULL)
  offer!: number | null;

  @Property('The status that the actor gave the offer.', 'open', { ...MAY_BE_NULL, enum: STATUSES })
  offer_status!: Offer['status'] | null;

  @Property('The Pokémon of a trade match that the actor still has for trade.', [120], MAY_BE_NULL)
  pokemon!: number[] | null;

  @Property('The words of that comment, post, new offer or notice.', 'Well done!', MAY_BE_NULL)
  text!: string | null;

  @Property('Whether it has been marked as read.', false)
  is_read!: boolean;
}

export class UnreadDto {
  @Property('How many notifications are unread. It counts no further than 10,000.', 3)
  count!: number;
}

export class NotificationSettingsDto {
  @Property('Whether to hear of likes of your posts.', true)
  like!: boolean;

  @Property('Whether to hear of comments on your posts.', true)
  comment!: boolean;

  @Property('Whether to hear of posts and comments that name you.', true)
  mention!: boolean;

  @Property('Whether to hear of new followers.', true)
  follow!: boolean;

  @Property('Whether to hear of offers, and of answers to yours.', true)
  offer!: boolean;

  @Property('Whether to hear when someone offers a Pokémon that you want.', true)
  trade_match!: boolean;
}
