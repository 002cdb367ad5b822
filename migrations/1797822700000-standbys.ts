import { SqlMigration } from './sql-migration.js';

/** A mark is unlogged, so that making one costs a write no second wait for the disk. */
export class Standbys1797822700000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE "heartbeats" ("process" uuid PRIMARY KEY, "sent" double precision NOT NULL, "stamp" bigint NOT NULL, "era" bigint, "written" TIMESTAMP WITH TIME ZONE NOT NULL);
    CREATE UNLOGGED TABLE "write_marks" ("trainer" bigint PRIMARY KEY, "stamp" bigint NOT NULL, "written" TIMESTAMP WITH TIME ZONE NOT NULL);
  `;
}
