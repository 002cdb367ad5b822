import { createRequire } from 'node:module';
import { SqlMigration } from './sql-migration.js';

/** Unicode's confusables.txt. Its version is pinned, as a newer one needs a migration that rebuilds the indexes. */
const CONFUSABLES = createRequire(import.meta.url)('unhomoglyph/data.json') as Record<string, string>;

/** Korean letters and Thai consonants, which the table confuses among themselves though everyday names differ by them. */
const TOLD_APART = /[\u1100-\u11ff\u0e01-\u0e2e]/;

const prototypes = Object.entries(CONFUSABLES).filter(
  ([letter]) =>
    /^[\p{L}\p{M}\p{N}]$/u.test(letter) && letter === letter.normalize('NFKD') && !TOLD_APART.test(letter),
);

export class LookalikeNames1797801080000 extends SqlMigration {
  protected readonly sql = `
    -- Each character as the one that it is taken for, in lower case.
    CREATE FUNCTION prototypes_of(name text) RETURNS text LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $body$
    BEGIN
      IF octet_length(name) = length(name) THEN RETURN lower(name COLLATE "C"); END IF;
      RETURN (
        SELECT normalize(lower(string_agg(
          coalesce($json$${JSON.stringify(Object.fromEntries(prototypes))}$json$::jsonb ->> letter, letter), '' ORDER BY place
        ) COLLATE "und-x-icu"), NFD)
        FROM unnest(string_to_array(normalize(name, NFKD), NULL)) WITH ORDINALITY letters (letter, place)
      );
    END $body$;

    -- The confusables within lower-case ASCII. An i counts as an l, because its capital does.
    CREATE FUNCTION ascii_skeleton(name text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
      RETURN replace(translate(name, '01i', 'oll'), 'm', 'rn');

    -- The skeleton of UTS 39, without letter case: names that look alike have the same one.
    CREATE FUNCTION skeleton(name text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
      RETURN ascii_skeleton(prototypes_of(name));

    -- Hash indexes, since a skeleton can be too long for a B-tree.
    CREATE INDEX users_by_skeleton ON users USING hash (skeleton(username));
    CREATE INDEX users_by_key_skeleton ON users USING hash (skeleton(username_key));
    ANALYZE users;
  `;
}
