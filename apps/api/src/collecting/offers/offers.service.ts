import { ForbiddenException, Injectable } from '@nestjs/common';
import { Database, insertRow, type Queries } from '#database';
import { Events } from '#features';
import { createdAt, FieldErrors, NON_FIELD } from '#http';
import { Lister, type ListRequest, type Page } from '#listing';
import { AvatarsService, ProfilesService } from '../../identity/profiles/index.js';
import { BlocksService } from '../../social/blocks/index.js';
import type { OfferDto } from './offer.dto.js';
import { MAX_OPEN_OFFERS, Offer, type Terms } from './offer.entity.js';
import { OfferMade } from './offer.events.js';
import type { OfferInput } from './offer.input.js';
import { involves, offerListing, type OfferRow } from './offer.listing.js';
import { lackOf, lockSides } from './sides.js';

/** Makes offers and reads them. */
@Injectable()
export class OffersService {
  constructor(
    private readonly database: Database,
    private readonly lister: Lister,
    private readonly events: Events,
    private readonly blocks: BlocksService,
    private readonly profiles: ProfilesService,
    private readonly avatars: AvatarsService,
  ) {}

  list(request: ListRequest): Promise<Page<OfferDto>> {
    return this.lister.page(offerListing, request, (row) => this.present(row), involves(request.viewerId));
  }

  async get(id: number, userId: number): Promise<OfferDto> {
    return this.present(await this.lister.one(offerListing, id, userId));
  }

  async create(userId: number, { to, give = [], receive = [], message }: OfferInput): Promise<OfferDto> {
    const id = await this.database.transaction(async (transaction) => {
      const recipientId = await this.profiles.userOf(transaction, to);
      if (recipientId === userId) throw FieldErrors.on('to', 'You cannot make an offer to yourself.');
      const refusal = (): Error => new ForbiddenException('You cannot make an offer to this trainer.');
      await this.blocks.requireOnTerms(transaction, userId, recipientId, refusal);

      const terms = { owner_id: userId, recipient_id: recipientId, give, receive };
      await requireSound(transaction, terms);
      const offerId = await insertRow(transaction, Offer, { ...terms, message });
      await this.events.publish(transaction, new OfferMade(offerId, userId, recipientId));
      return offerId;
    });
    return this.get(id, userId);
  }

  private present({ id, created, from_avatar, to_avatar, ...offer }: OfferRow): OfferDto {
    return {
      id,
      ...createdAt(created),
      from: offer.from,
      from_username: offer.from_username,
      from_avatar: this.avatars.url(from_avatar),
      to: offer.to,
      to_username: offer.to_username,
      to_avatar: this.avatars.url(to_avatar),
      give: offer.give,
      receive: offer.receive,
      message: offer.message,
      status: offer.status,
      from_completed: offer.from_completed,
      to_completed: offer.to_completed,
      friend_code: offer.friend_code,
    };
  }
}

async function requireSound(transaction: Queries, terms: Terms): Promise<void> {
  const { owner_id, give, receive } = terms;
  if (!give.length && !receive.length)
    throw FieldErrors.on(NON_FIELD, 'Name at least one Pokémon in give or receive.');

  const errors: Record<string, string[]> = {};
  for (const side of await lockSides(transaction, terms))
    if (side.lacks.length) errors[side.userId === owner_id ? 'give' : 'receive'] = [lackOf(side)];
  if (Object.keys(errors).length) throw new FieldErrors(errors);

  if ((await transaction.manager.countBy(Offer, { owner_id, status: 'open' })) >= MAX_OPEN_OFFERS)
    throw FieldErrors.on(NON_FIELD, `You may have at most ${MAX_OPEN_OFFERS} open offers. Cancel one first.`);
}
