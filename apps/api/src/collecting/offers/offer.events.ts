import type { Offer, Status } from './offer.entity.js';

export class OfferMade {
  constructor(
    readonly offerId: number,
    readonly senderId: number,
    readonly recipientId: number,
  ) {}
}

/** An offer's status changed. One that another trade cancels is moved by the party to that trade. */
export class OfferMoved {
  constructor(
    readonly before: Offer,
    readonly moverId: number,
    readonly status: Status,
  ) {}
}

/** A block cancelled an offer. Nobody is to hear of that. */
export class OfferVoided {
  constructor(readonly before: Offer) {}
}
