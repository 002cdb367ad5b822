import pg from 'pg';
import { OperatorError, type Settings } from '#config';
import { EmbeddedServer } from './embedded/embedded-server.js';
import { codeOf } from './failures.js';

export interface DatabaseServer {
  url: string;
  close(): Promise<void>;
}

/** The server that DATABASE_URL names, or else the embedded one, started if need be. */
export async function openDatabaseServer(settings: Settings): Promise<DatabaseServer> {
  if (!settings.databaseUrl) return EmbeddedServer.open(settings.dataDir);
  await checkOutsideServer(settings.databaseUrl);
  return { url: settings.databaseUrl, close: () => Promise.resolve() };
}

async function checkOutsideServer(url: string): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  await client.connect().catch((error: Error) => {
    throw new OperatorError(`Cannot connect to DATABASE_URL: ${error.message || codeOf(error)}`);
  });
  const { rows } = await client.query<{ fits: boolean }>(`
    SELECT current_setting('server_version_num')::int >= 150000
       AND current_setting('server_encoding') = 'UTF8' AS fits`);
  await client.end();
  if (!rows[0]?.fits)
    throw new OperatorError('DATABASE_URL must be a UTF8 database on PostgreSQL 15 or newer.');
}
