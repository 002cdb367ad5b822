import { SqlMigration } from './sql-migration.js';

export class PostTeams1797801328951 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE posts ADD team_id bigint CONSTRAINT posts_team REFERENCES teams (id) ON DELETE SET NULL;
    CREATE INDEX posts_by_team ON posts (team_id) WHERE team_id IS NOT NULL;
  `;
}
