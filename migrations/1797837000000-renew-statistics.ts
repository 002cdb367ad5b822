import { SqlMigration } from './sql-migration.js';

/**
 * Widening a column drops the planner's statistics for it, and autovacuum renews them only after many changes.
 * An empty table is left alone, since plans that are made for no rows suit a filling table badly.
 */
export class RenewStatistics1797837000000 extends SqlMigration {
  protected readonly sql = `
    DO $$
    DECLARE name text;
    BEGIN
      FOREACH name IN ARRAY ARRAY['users', 'logins', 'profiles', 'posts', 'post_search', 'comments', 'likes', 'reports', 'staff_actions'] LOOP
        IF pg_relation_size(name::regclass) > 0 THEN EXECUTE format('ANALYZE %I', name); END IF;
      END LOOP;
    END $$;
  `;
}
