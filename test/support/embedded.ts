import { readFileSync } from 'node:fs';

/** The embedded PostgreSQL of a DATA_DIR, as its files describe it. */
export function postgresOf(dataDir) {
  const [pid, , , port] = readFileSync(`${dataDir}/postgres/postmaster.pid`, 'utf8').split('\n').map(Number);
  const password = readFileSync(`${dataDir}/postgres-password`, 'utf8');
  return { pid, port, url: `postgres://pokebox:${password}@127.0.0.1:${port}/postgres` };
}
