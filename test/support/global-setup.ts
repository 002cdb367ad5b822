import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Settings } from '#config';
import { openDatabaseServer } from '#database';
import { ADMIN_ENV, query, serve, withDatabaseName } from './processes.ts';

/** One PostgreSQL for the whole run, with a started-once database for tests to copy. */
export default async function setUp(project) {
  const folder = mkdtempSync(join(tmpdir(), 'pokebox-test-'));
  const server = await openDatabaseServer(new Settings({ DATA_DIR: join(folder, 'database') }));
  const tearDown = async () => {
    await server.close();
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    await query(server.url, 'CREATE DATABASE prepared');
    const first = await serve({
      DATA_DIR: folder,
      DATABASE_URL: withDatabaseName(server.url, 'prepared'),
      ...ADMIN_ENV,
    });
    project.provide('openApi', await (await fetch(`${first.url}/openapi.json`)).json());
    await first.stop();
  } catch (error) {
    await tearDown();
    throw error;
  }
  project.provide('postgresUrl', server.url);
  project.provide('scratch', folder);
  return tearDown;
}
