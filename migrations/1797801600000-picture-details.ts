import { SqlMigration } from './sql-migration.js';

const describedPicture = (table: string): string => `
    ALTER TABLE ${table} ADD image_width smallint, ADD image_height smallint, ADD image_placeholder text,
      ADD image_alt text, ADD image_failures smallint;
    CREATE INDEX ${table}_unmeasured ON ${table} (id)
      WHERE image IS NOT NULL AND image_width IS NULL AND coalesce(image_failures, 0) < 3;
    CREATE TRIGGER image_details_on_insert BEFORE INSERT ON ${table}
      FOR EACH ROW WHEN (NEW.image IS NULL AND NEW.image_alt IS NOT NULL) EXECUTE FUNCTION clear_image_details();
    CREATE TRIGGER image_details_on_update BEFORE UPDATE OF image, image_alt ON ${table}
      FOR EACH ROW WHEN (NEW.image IS NULL) EXECUTE FUNCTION clear_image_details();`;

export class PictureDetails1797801600000 extends SqlMigration {
  protected readonly sql = `
    CREATE FUNCTION clear_image_details() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      NEW.image_width = NULL; NEW.image_height = NULL; NEW.image_placeholder = NULL;
      NEW.image_alt = NULL; NEW.image_failures = NULL;
      RETURN NEW;
    END $$;
    ${describedPicture('posts')}
    ${describedPicture('news')}
  `;
}
