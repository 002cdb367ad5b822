import { join, raw, sql, type Sql } from '#database';
import { FieldProblem } from '#http';
import type { Filter, Listing } from './listing.js';

const MAX_SEARCH_LENGTH = 400;
const MAX_SEARCH_TERMS = 20;

function termsOf(search: string): string[] {
  if ([...search].length > MAX_SEARCH_LENGTH)
    throw new FieldProblem(`Use at most ${MAX_SEARCH_LENGTH} characters.`);
  const terms = [...new Set(search.replaceAll('\0', '').match(/[^\s,]+/g))];
  if (terms.length > MAX_SEARCH_TERMS) throw new FieldProblem(`Use at most ${MAX_SEARCH_TERMS} words.`);
  return terms;
}

export function searchFilter(search: NonNullable<Listing['search']>): Filter {
  return {
    description: `${search.description} Every word must occur; case and Latin accents are ignored. At most ${MAX_SEARCH_TERMS} words.`,
    schema: { type: 'string', maxLength: MAX_SEARCH_LENGTH },
    condition: ([value = '']) => {
      const terms = termsOf(value);
      const containsTerms = (text: string): Sql =>
        join(
          terms.map((term) => sql`${raw(text)} LIKE containing(${term})`),
          ' AND ',
        );
      return terms.length ? { where: search.where(containsTerms) } : undefined;
    },
  };
}
