export { default as sql, empty, join, raw, Sql } from 'sql-template-tag';
export { IdColumn, ParentColumn, Resource } from './columns.js';
export { createDataSource, migrate, type Schema } from './data-source.js';
export { type Conflicts, Database, type Entity, type Queries } from './database.js';
export { type DatabaseServer, openDatabaseServer } from './database-server.js';
export { isDatabaseUnavailable, violatesForeignKey } from './failures.js';
export { keptCount, RowCount } from './row-count.entity.js';
export { insertRow, updateRow } from './writes.js';
export { tryLock, withLock } from './lock.js';
