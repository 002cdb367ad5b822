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

function contains(text: string, pairs: string | undefined, term: string): Sql {
  // Whatever the database's locale, a term with three such characters in a row has a trigram.
  if (!pairs || /[a-z0-9]{3}/i.test(term)) return sql`${raw(text)} LIKE containing(${term})`;
  // Not intarray's @>, which is for integer[]; and not LIKE, or the planner would count the term's rarity twice.
  return sql`strpos(${raw(text)}, fold(${term})) > 0 AND ${raw(pairs)} OPERATOR(pg_catalog.@>) pairs_in(fold(${term}))`;
}

export function searchFilter(search: NonNullable<Listing['search']>): Filter {
  return {
    description: `${search.description} Every word must occur; case and Latin accents are ignored. At most ${MAX_SEARCH_TERMS} words.`,
    schema: { type: 'string', maxLength: MAX_SEARCH_LENGTH },
    condition: ([value = '']) => {
      const terms = termsOf(value);
      const containsTerms = (text: string, pairs?: string): Sql =>
        join(
          terms.map((term) => contains(text, pairs, term)),
          ' AND ',
        );
      return terms.length ? { where: search.where(containsTerms) } : undefined;
    },
  };
}
