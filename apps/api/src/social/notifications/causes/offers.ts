import { Injectable } from '@nestjs/common';
import type { Queries } from '#database';
import { On } from '#features';
import {
  type Offer,
  OfferMade,
  OfferMoved,
  OfferVoided,
  otherParty,
} from '../../../collecting/offers/index.js';
import { Notifier, type Tidings } from '../notifier.js';

const tidingsOf = (offer_id: number, offer_status: Offer['status'], actor_id: number): Tidings => ({
  kind: 'offer',
  actor_id,
  subject: `offer:${offer_id}:${offer_status}`,
  offer_id,
  offer_status,
});

@Injectable()
export class OfferNotifications {
  constructor(private readonly notifier: Notifier) {}

  @On(OfferMade)
  ringForNew({ offerId, senderId, recipientId }: OfferMade, transaction: Queries): Promise<void> {
    return this.notifier.ring(transaction, [recipientId], tidingsOf(offerId, 'open', senderId));
  }

  @On(OfferMoved)
  async ringForMove({ before, moverId, status }: OfferMoved, transaction: Queries): Promise<void> {
    if (status === 'cancelled') await this.withdrawIfOpen({ before }, transaction);
    const isTakenBack = before.status === 'open' && moverId === before.owner_id;
    if (isTakenBack) return;
    await this.notifier.ring(
      transaction,
      [otherParty(before, moverId)],
      tidingsOf(before.id, status, moverId),
    );
  }

  @On(OfferVoided)
  async withdrawIfOpen({ before }: OfferVoided, transaction: Queries): Promise<void> {
    if (before.status === 'open')
      await this.notifier.withdraw(transaction, tidingsOf(before.id, 'open', before.owner_id));
  }
}
