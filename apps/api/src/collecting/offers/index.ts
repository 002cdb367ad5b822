export { MovesService } from './moves.service.js';
export { Offer, otherParty, STATUSES } from './offer.entity.js';
export { OfferMade, OfferMoved, OfferVoided } from './offer.events.js';
export { offers } from './offers.module.js';
export { OffersService } from './offers.service.js';
