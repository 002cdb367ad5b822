// The triggers that a table's declaration calls for. A new migration gets their SQL, and a start checks for them.
import type { DataSource } from 'typeorm';
import { tableOf } from './sql.js';
import type { Table } from './table.js';

export interface Triggers {
  /** The option that calls for them. */
  option: keyof Table;
  /** They are named `<prefix>_on_<event>`. */
  prefix: string;
  /** By default, insert and delete. */
  events?: string[];
  /** Creates them, and accounts for the rows that exist already. */
  sql: string;
}

const SIGN = "CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END";

/** Statement-level, so that a cascade costs one call and not one for each row. */
const onInsertAndDelete = (table: string, prefix: string, call: string): string => `
    CREATE TRIGGER ${prefix}_on_insert AFTER INSERT ON ${table} REFERENCING NEW TABLE AS changed
      FOR EACH STATEMENT EXECUTE FUNCTION ${call}();
    CREATE TRIGGER ${prefix}_on_delete AFTER DELETE ON ${table} REFERENCING OLD TABLE AS changed
      FOR EACH STATEMENT EXECUTE FUNCTION ${call}();`;

const rowCount = (table: string): Triggers => ({
  option: 'counted',
  prefix: 'count_rows',
  sql: `${onInsertAndDelete(table, 'count_rows', 'count_rows')}
    INSERT INTO row_counts (table_name, count) SELECT '${table}', count(*) FROM ${table};`,
});

/** Parents are locked in the order of their ids, so that two bulk changes cannot deadlock. */
const parentCounter = (table: string, parent: string, by: string, into: string): Triggers => ({
  option: 'counts',
  prefix: into,
  sql: `
    CREATE FUNCTION keep_${parent}_${into}() RETURNS trigger LANGUAGE plpgsql AS $$
    DECLARE change record;
    BEGIN
      FOR change IN SELECT ${by} AS id, count(*) * ${SIGN} AS delta FROM changed GROUP BY 1 ORDER BY 1 LOOP
        UPDATE ${parent} SET ${into} = ${into} + change.delta WHERE id = change.id;
      END LOOP;
      RETURN NULL;
    END $$;${onInsertAndDelete(table, into, `keep_${parent}_${into}`)}
    UPDATE ${parent} SET ${into} = counted.count FROM (SELECT ${by}, count(*) FROM ${table} GROUP BY 1) counted
    WHERE ${parent}.id = counted.${by};`,
});

const pictureUses = (table: string, column: string): Triggers => ({
  option: 'picture',
  prefix: 'media',
  sql: `
    CREATE OR REPLACE FUNCTION count_${column}_uses() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      IF TG_OP = 'UPDATE' THEN
        PERFORM use_media(OLD.${column}, -1), use_media(NEW.${column}, 1);
      ELSE
        PERFORM use_media(${column}, count(*) * ${SIGN}) FROM changed GROUP BY ${column} ORDER BY ${column};
      END IF;
      RETURN NULL;
    END $$;${onInsertAndDelete(table, 'media', `count_${column}_uses`)}
    CREATE TRIGGER media_on_update AFTER UPDATE OF ${column} ON ${table}
      FOR EACH ROW EXECUTE FUNCTION count_${column}_uses();
    SELECT use_media(${column}, count(*)) FROM ${table} GROUP BY ${column};`,
});

const pictureDetails = (table: string): Triggers => ({
  option: 'picture',
  prefix: 'image_details',
  events: ['insert', 'update'],
  sql: `
    CREATE OR REPLACE FUNCTION clear_image_details() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      NEW.image_width = NULL; NEW.image_height = NULL; NEW.image_placeholder = NULL;
      NEW.image_alt = NULL; NEW.image_failures = NULL;
      RETURN NEW;
    END $$;
    CREATE TRIGGER image_details_on_insert BEFORE INSERT ON ${table}
      FOR EACH ROW WHEN (NEW.image IS NULL AND NEW.image_alt IS NOT NULL) EXECUTE FUNCTION clear_image_details();
    CREATE TRIGGER image_details_on_update BEFORE UPDATE OF image, image_alt ON ${table}
      FOR EACH ROW WHEN (NEW.image IS NULL) EXECUTE FUNCTION clear_image_details();`,
});

/** The table that a column's foreign key refers to. */
export function parentTableOf(dataSource: DataSource, { entity }: Table, column: string): string {
  const key = dataSource
    .getMetadata(entity)
    .foreignKeys.find(({ columnNames }) => columnNames.join() === column);
  if (!key) throw new Error(`${entity.name}.${column} must be a @ParentColumn.`);
  return key.referencedEntityMetadata.tableName;
}

export function triggersOf(dataSource: DataSource, table: Table): Triggers[] {
  const { entity, counted, counts = [], picture } = table;
  const name = tableOf(entity);
  return [
    counted && rowCount(name),
    ...[counts]
      .flat()
      .map(({ by, into }) => parentCounter(name, parentTableOf(dataSource, table, by), by, into)),
    picture && pictureUses(name, picture.column),
    picture?.isDescribed && pictureDetails(name),
  ].filter((triggers) => !!triggers);
}
