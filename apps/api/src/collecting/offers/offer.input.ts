import { IdField, IdSetField, TextField } from '#http';
import { profileListing } from '../../identity/profiles/index.js';
import { MAX_POKEMON_A_SIDE } from './offer.entity.js';

export class OfferInput {
  @IdField(profileListing, "The other trainer's profile.")
  to!: number;

  @IdSetField(MAX_POKEMON_A_SIDE, 'Pokémon from your `for_trade` list. Leave it out to ask for a gift.')
  give?: number[];

  @IdSetField(MAX_POKEMON_A_SIDE, 'Pokémon from their `for_trade` list. Leave it out to make a gift.')
  receive?: number[];

  @TextField({
    max: 400,
    optional: true,
    allowBlank: true,
    allowNull: true,
    description: 'A note to the other trainer.',
    example: 'I am online most evenings.',
  })
  message?: string;
}
