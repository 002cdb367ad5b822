import { Injectable } from '@nestjs/common';
import { type Queries, sql } from '#database';
import { On } from '#features';
import { TrainerFollowed, TrainerUnfollowed } from '../../follows/index.js';
import { type Act, Notifier } from '../notifier.js';

const actOf = (userId: number): Act => ({ kind: 'follow', actor_id: userId, subject: 'follow' });

@Injectable()
export class FollowNotifications {
  constructor(private readonly notifier: Notifier) {}

  @On(TrainerFollowed)
  ring({ userId, followedId }: TrainerFollowed, transaction: Queries): Promise<void> {
    return this.notifier.ring(transaction, [followedId], actOf(userId));
  }

  @On(TrainerUnfollowed)
  withdraw({ userId, followedId }: TrainerUnfollowed, transaction: Queries): Promise<void> {
    return this.notifier.withdraw(transaction, actOf(userId), sql`owner_id = ${followedId}`);
  }
}
