import { SqlMigration } from './sql-migration.js';

/**
 * The columns are generated only to fill them in one pass. TypeORM cannot describe a generated column without a
 * table of its own, so a trigger takes over.
 */
export class StoredCollections1797835000000 extends SqlMigration {
  protected readonly sql = `
    CREATE FUNCTION json_of_ids(ids integer[]) RETURNS text LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE STRICT AS $$
    BEGIN RETURN to_json(ids)::text; END $$;
    DROP INDEX profiles_by_size;
    ALTER TABLE profiles
      ADD col_size integer NOT NULL GENERATED ALWAYS AS (cardinality(pokemon)) STORED,
      ADD pokemon_json text NOT NULL GENERATED ALWAYS AS (json_of_ids(pokemon)) STORED,
      ALTER pokemon_json SET STORAGE EXTERNAL;
    ALTER TABLE profiles ALTER col_size DROP EXPRESSION, ALTER pokemon_json DROP EXPRESSION;
    ALTER TABLE profiles ALTER col_size SET DEFAULT 0, ALTER pokemon_json SET DEFAULT '[]';
    CREATE INDEX profiles_by_size ON profiles (col_size, created, id);

    CREATE FUNCTION describe_collection() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      NEW.col_size = cardinality(NEW.pokemon); NEW.pokemon_json = json_of_ids(NEW.pokemon);
      RETURN NEW;
    END $$;
    CREATE TRIGGER describe_collection BEFORE INSERT OR UPDATE OF pokemon ON profiles
      FOR EACH ROW EXECUTE FUNCTION describe_collection();
  `;
}
