import { raw, sql } from '#database';
import { apart, byInteger, byText, columnsOf, integerFilter, type Listing } from '#listing';
import { Dex, DexEntry, IS_SPECIES, NATIONAL_DEX, Pokemon } from '../pokedex/index.js';
import type { DexDto } from './dex.dto.js';

/** The entries of the row called `dex`. */
export const ENTRIES = sql`(
  SELECT number, species_id FROM ${DexEntry} entry WHERE entry.dex = dex.slug
  UNION ALL SELECT id, id FROM ${Pokemon} pokemon WHERE ${IS_SPECIES} AND dex.slug = ${raw(`'${NATIONAL_DEX}'`)})`;

export const dexListing: Listing<DexDto> = {
  entity: Dex,
  alias: 'dex',
  columns: {
    ...columnsOf('dex', 'slug', 'name', 'generation'),
    total: sql`(SELECT count(*)::int FROM ${ENTRIES} entries)`,
  },
  search: {
    description: 'In its name or slug.',
    where: (containsTerms) => containsTerms(`fold(${apart('dex.name', 'dex.slug')})`),
  },
  filters: {
    generation: integerFilter('Of this generation.', (generation) => sql`dex.generation = ${generation}`),
  },
  orders: {
    id: byInteger('dex.id'),
    name: byText('dex.name'),
    generation: byInteger('coalesce(dex.generation, 0)'),
  },
  defaultOrder: 'id',
};
