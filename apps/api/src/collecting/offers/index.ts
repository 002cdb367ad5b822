export { MovesService } from './moves.service.js';
export { Offer } from './offer.entity.js';
export { OfferMade, OfferMoved, OfferVoided } from './offer.events.js';
export { offers } from './offers.module.js';
export { OffersService } from './offers.service.js';
