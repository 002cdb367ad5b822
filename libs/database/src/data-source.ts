import pg from 'pg';
import { DataSource, type MigrationInterface } from 'typeorm';
import type { Entity } from './database.js';

export interface Schema {
  entities: Entity[];
  migrations: (new () => MigrationInterface)[];
}

const POOL_SIZE = 10;
const CONNECT_TIMEOUT_MS = 4000;

// pg's general parser for timestamps took a twentieth of a feed page's time. Ours are nearly all plain UTC.
const parseAnyTimestamp = pg.types.getTypeParser(pg.types.builtins.TIMESTAMPTZ) as (text: string) => Date;
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.TIMESTAMPTZ, (text: string) =>
  text[10] === ' ' && text.endsWith('+00')
    ? new Date(`${text.slice(0, 10)}T${text.slice(11, -3)}Z`)
    : parseAnyTimestamp(text),
);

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
      // Compiling a query, or starting helpers for it, costs more than running any of ours.
      options: '-c jit=off -c max_parallel_workers_per_gather=0 -c synchronize_seqscans=off -c TimeZone=UTC',
      types,
    },
  });
}
