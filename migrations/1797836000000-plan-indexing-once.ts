import { SqlMigration } from './sql-migration.js';

/** PostgreSQL would plan the function's statement for each new post, which costs five times as much as running it. */
export class PlanIndexingOnce1797836000000 extends SqlMigration {
  protected readonly sql = 'ALTER FUNCTION index_posts SET plan_cache_mode = force_generic_plan;';
}
