import { DataSource, type MigrationInterface } from 'typeorm';
import type { Endpoint } from './connection/endpoint.js';
import { poolConfigFor } from './connection/session.js';
import type { Table } from './table.js';

export interface Schema {
  tables: Table[];
  migrations: (new () => MigrationInterface)[];
}

/** A `statementTimeoutMs` of 0 sets no limit. */
export function createDataSource(endpoint: Endpoint, schema: Schema, statementTimeoutMs = 0): DataSource {
  return new DataSource({
    type: 'postgres',
    entities: schema.tables.map(({ entity }) => entity),
    migrations: schema.migrations,
    installExtensions: false,
    extra: poolConfigFor(endpoint, statementTimeoutMs),
  });
}
