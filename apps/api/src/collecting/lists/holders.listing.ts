import { sql } from '#database';
import { extend } from '#listing';
import { profileListing } from '../../identity/profiles/index.js';
import { pokemonFilter } from '../pokedex/index.js';

export const holdersOfPokemon = extend(profileListing, {
  filters: {
    pokemon: pokemonFilter(
      'With this Pokémon, by id or name, in the collection.',
      (id) => sql`profile.pokemon @> ARRAY[${id}::int]`,
    ),
  },
});
