import { MigrationExecutor } from 'typeorm';
import { OperatorError } from '#config';
import { createDataSource, type Schema } from './data-source.js';
import { Database, type Queries } from './database.js';
import { withLock } from './lock.js';

const executorFor = ({ manager }: Queries): MigrationExecutor =>
  new MigrationExecutor(manager.dataSource, manager.queryRunner);

/** Runs `work` on a pool of its own, with no limit on statement time, while nobody else migrates. */
export function withSchemaLock<T>(
  url: string,
  schema: Schema,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  return withLock(url, 'pokebox migrations', () => withDatabase(url, schema, work));
}

export async function withDatabase<T>(
  url: string,
  schema: Schema,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  const database = new Database(await createDataSource(url, schema).initialize(), url);
  try {
    return await work(database);
  } finally {
    await database.dataSource.destroy();
  }
}

/** The names of the migrations that a database has had, oldest first. One that this release lacks is refused. */
export async function appliedMigrations(queries: Queries): Promise<string[]> {
  const known = queries.manager.dataSource.migrations.map((migration) => migration.constructor.name);
  const applied = (await executorFor(queries).getExecutedMigrations()).map(({ name }) => name).reverse();
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown)
    throw new OperatorError(`The database is from a newer Pokébox (migration ${unknown}). Upgrade.`);
  return applied;
}

/** Applies pending migrations, up to and including `last` if given, and returns their names. */
export async function applyMigrations(transaction: Queries, last?: string): Promise<string[]> {
  await appliedMigrations(transaction);
  const executor = executorFor(transaction);
  const pending = await executor.getPendingMigrations();
  const due = last ? pending.slice(0, pending.findIndex(({ name }) => name === last) + 1) : pending;
  for (const migration of due) await executor.executeMigration(migration);
  return due.map(({ name }) => name);
}

export function migrate(url: string, schema: Schema): Promise<string[]> {
  return withSchemaLock(url, schema, (database) =>
    database.transactOnce((transaction) => applyMigrations(transaction)),
  );
}
