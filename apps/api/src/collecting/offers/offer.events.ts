import type { Status } from './offer.entity.js';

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
    readonly offerId: number,
    readonly moverId: number,
    readonly otherPartyId: number,
    readonly from: Status,
    readonly to: Status,
  ) {}
}

/** A block cancelled an offer. Nobody is to hear of that. */
export class OfferVoided {
  constructor(readonly offerId: number) {}
}
