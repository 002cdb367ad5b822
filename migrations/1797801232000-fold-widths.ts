import { SqlMigration } from './sql-migration.js';

const range = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));

/** NFKC goes past these, the ordinary forms of half-width Korean letters and of the full-width macron. */
const PASSED_OVER = new Map([...range(0x3131, 0x3164), '¯'].map((form) => [form.normalize('NFKC'), form]));

// Not NFKC as a whole, which would also make the emoji ℹ and ™ into letters that most posts have.
const ordinaryForms = range(0xff01, 0xffee)
  .map((form) => [form, form.normalize('NFKC')] as const)
  .filter(([form, plain]) => form !== plain)
  .map(([form, plain]) => [form, PASSED_OVER.get(plain) ?? plain] as const)
  .concat([
    ['\u309b', '\u3099'],
    ['\u309c', '\u309a'],
  ]);
const quoted = (side: 0 | 1): string => `$forms$${ordinaryForms.map((pair) => pair[side]).join('')}$forms$`;

const OTHER_WIDTHS = String.raw`\u309b\u309c\uff01-\uffee`;
const SELECTORS = String.raw`\ufe0e\ufe0f`;
const foldsDifferently = (text: string): string =>
  `octet_length(${text}) <> length(${text}) AND ${text} ~ '[${OTHER_WIDTHS}${SELECTORS}]'`;

export class FoldWidths1797801232000 extends SqlMigration {
  protected readonly sql = String.raw`
    -- Lower case in any script, in ordinary width, without Latin accents or emoji selectors, whatever the locale.
    CREATE OR REPLACE FUNCTION fold(original text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
    BEGIN
      IF octet_length(original) = length(original) THEN RETURN lower(original COLLATE "C"); END IF;
      original := regexp_replace(original, '[${SELECTORS}]', '', 'g');
      IF original ~ '[${OTHER_WIDTHS}]' THEN original := translate(original, ${quoted(0)}, ${quoted(1)}); END IF;
      original := normalize(lower(upper(original COLLATE "und-x-icu")), NFD);
      original := regexp_replace(original, '([a-zø])[\u0300-\u036f]+', '\1', 'g');
      RETURN normalize(translate(original, 'øłđħς’', 'oldhσ'''), NFC);
    END $$;

    SELECT index_posts(array_agg(post_id ORDER BY post_id)) FROM post_search
    WHERE ${foldsDifferently('text')} GROUP BY post_id / 10000;

    DO $$
    DECLARE stale record;
    BEGIN
      -- An update that changes nothing would leave the index as it is.
      FOR stale IN SELECT id, body FROM comments WHERE ${foldsDifferently('body')} LOOP
        UPDATE comments SET body = '' WHERE id = stale.id;
        UPDATE comments SET body = stale.body WHERE id = stale.id;
      END LOOP;
      -- Only an imported name can hold such characters.
      IF EXISTS (SELECT FROM users WHERE ${foldsDifferently('username')}) THEN
        REINDEX INDEX users_by_name;
        REINDEX INDEX users_search;
      END IF;
    END $$;

    -- A separator that is not white space keeps a phrase within one name.
    UPDATE pokemon SET search_text = fold(concat_ws(chr(31), pokeapi_name, name, replace(name, '-', ''), display_name,
      (SELECT string_agg(name, chr(31) ORDER BY pokemon_id, language) FROM pokemon_names
        WHERE pokemon_id IN (pokemon.species_id, pokemon.id))));
  `;
}
