import { DataSource, type MigrationInterface } from 'typeorm';
import { OperatorError } from '#config';
import type { Entity } from './database.js';

import { withLock } from './lock.js';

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

/** Applies pending migrations in one transaction, and returns their names. */
export function migrate(url: string, schema: Schema): Promise<string[]> {
  return withLock(url, 'pokebox migrations', async () => {
    const dataSource = await createDataSource(url, schema).initialize();
    try {
      const applied = await dataSource.runMigrations({ transaction: 'all' });
      const known = schema.migrations.map((migration) => migration.name);
      const present = await dataSource.query<{ name: string }[]>('SELECT name FROM migrations');
      const unknown = present.find(({ name }) => !known.includes(name));
      if (unknown) {
        throw new OperatorError(`The database is from a newer Pokébox (migration ${unknown.name}). Upgrade.`);
      }
      return applied.map((migration) => migration.name);
    } finally {
      await dataSource.destroy();
    }
  });
}
