import { DataSource, type MigrationInterface } from 'typeorm';
import type { Entity } from './database.js';

export interface Schema {
  entities: Entity[];
  migrations: (new () => MigrationInterface)[];
}

const POOL_SIZE = 10;
const CONNECT_TIMEOUT_MS = 4000;

/** A `statementTimeoutMs` of 0 sets no limit. */
export function createDataSource(url: string, schema: Schema, statementTimeoutMs = 0): DataSource {
  return new DataSource({
    type: 'postgres',
    url,
    ...schema,
    applicationName: 'pokebox',
    installExtensions: false,
    poolSize: POOL_SIZE,
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    extra: {
      statement_timeout: statementTimeoutMs,
      // A server that hangs cannot enforce its own limit.
      query_timeout: statementTimeoutMs && statementTimeoutMs + 1000,
      idleTimeoutMillis: 300_000,
      keepAlive: true,
      // Compiling a query costs more than running any of ours.
      options: '-c jit=off -c TimeZone=UTC',
    },
  });
}
