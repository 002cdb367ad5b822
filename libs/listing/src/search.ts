import { join, raw, sql, type Sql } from '#database';
import { FieldProblem, TextLimit } from '#http';
import { type Candidates, type Filter, hasCandidates, type Listing } from './listing.js';
import { termsOf } from './search-terms.js';

/** With more bytes, a search would not fit in a URL. */
const SEARCH_LIMIT = new TextLimit(400, 4000);
const MAX_SEARCH_WORDS = 20;
/** Each number of words is another prepared statement, and more words seldom match much. */
const MAX_SAMPLED_WORDS = 2;

/** JavaScript's \s. PostgreSQL's depends on the locale. */
const SPACES = raw(String.raw`'[\t-\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]+'`);

/** SQL for several texts as one, such that no phrase runs from one into the next. */
export const apart = (...texts: string[]): string => `concat_ws(chr(31), ${texts.join(', ')})`;

const wordsIn = (terms: string[]): string[] => [...new Set(terms.flatMap((term) => term.split(' ')))];

function checkedTerms(search: string): string[] {
  const passed = SEARCH_LIMIT.passedBy(search);
  if (passed) throw new FieldProblem(`Use at most ${passed}.`);
  const terms = termsOf(search);
  if (wordsIn(terms).length > MAX_SEARCH_WORDS)
    throw new FieldProblem(`Use at most ${MAX_SEARCH_WORDS} words.`);
  return terms;
}

function containsWord(text: string, pairs: string | undefined, word: string): Sql {
  // Whatever the database's locale, a word with three such characters in a row has a trigram.
  if (!pairs || /[a-z0-9]{3}/i.test(word)) return sql`${raw(text)} LIKE containing(${word})`;
  // Not intarray's @>, which is for integer[]; and not LIKE, or the planner would count the word's rarity twice.
  return sql`strpos(${raw(text)}, fold(${word})) > 0 AND ${raw(pairs)} OPERATOR(pg_catalog.@>) pairs_in(fold(${word}))`;
}

/** No index serves this. The phrase's words find the rows, and this keeps those that have them in order. */
const containsPhrase = (text: string, phrase: string): Sql =>
  sql`strpos(regexp_replace(${raw(text)}, ${SPACES}, ' ', 'g'), fold(${phrase})) > 0`;

/** No index serves this either. In a subquery, a word is folded once and not for each row. */
const containsPlainly =
  (words: string[]) =>
  (text: string): Sql =>
    join(
      words.map((word) => sql`strpos(${raw(text)}, (SELECT fold(${word}))) > 0`),
      ' AND ',
    );

export function searchFilter(search: NonNullable<Listing['search']>): Filter {
  return {
    description: `${search.description} Every word, and every phrase in quotes, must occur; case, width and Latin accents are ignored. At most ${MAX_SEARCH_WORDS} words.`,
    schema: { type: 'string', ...SEARCH_LIMIT.schema },
    condition: ([value = '']) => {
      const terms = checkedTerms(value.replaceAll('\0', ''));
      const phrases = terms.filter((term) => term.includes(' '));
      const containsTerms = (text: string, pairs?: string, prose = text): Sql =>
        join(
          [
            ...wordsIn(terms).map((word) => containsWord(text, pairs, word)),
            ...phrases.map((phrase) => containsPhrase(prose, phrase)),
          ],
          ' AND ',
        );
      if (!terms.length) return undefined;
      const where = search.where(containsTerms);
      if (!hasCandidates(where) || phrases.length || terms.length > MAX_SAMPLED_WORDS) return { where };
      return { where: { ...where, byId: (search.where(containsPlainly(terms)) as Candidates).candidates } };
    },
  };
}
