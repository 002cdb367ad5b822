import { parentTableOf, tableOf, withDatabase } from '#database';
import { schema } from '../../dist/apps/api/src/schema.js';

/** The features' declarations as plain data, which spares each test file from loading the application. */
export const declaredTables = (endpoint) =>
  withDatabase(endpoint, schema, async ({ dataSource }) =>
    schema.tables.map((table) => ({
      name: tableOf(table.entity),
      counted: table.counted,
      picture: table.picture?.column,
      counts: [table.counts ?? []]
        .flat()
        .map((counter) => ({ ...counter, parent: parentTableOf(dataSource, table, counter.by) })),
    })),
  );
