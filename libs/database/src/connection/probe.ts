import pg, { type ClientConfig } from 'pg';
import type { Host } from './client-config.js';

/** What one connection to a host showed. */
export interface Probed {
  /** The way to connect that worked. */
  config: ClientConfig;
  isDirect: boolean;
  version: number;
  searchPath: string;
}

const probeAsking = (question: string): string => `
  SELECT pg_backend_pid() AS pid, current_setting('server_version_num')::int AS version, ${question} AS answer,
    concat_ws(', ', nullif(current_setting('search_path'), ''), (
      SELECT string_agg(DISTINCT extnamespace::regnamespace::text, ', ') FROM pg_extension WHERE extname IN ('pg_trgm', 'intarray')
    )) AS "searchPath"`;

type Answered = Probed & { answer: unknown };
type Row = Omit<Answered, 'config' | 'isDirect'> & { pid: number };

/** Tries each way to a host in turn. `question` is one more SQL expression to ask it. */
export async function probe({ ways }: Host, question = 'NULL'): Promise<Answered> {
  let failure: unknown;
  for (const config of ways) {
    try {
      return await probeBy(config, question);
    } catch (error) {
      failure = error;
      // A certificate that cannot be trusted is no reason to go without one.
      if (config.ssl && !/does not support SSL/.test((error as Error).message)) break;
    }
  }
  throw failure;
}

async function probeBy(config: ClientConfig, question: string): Promise<Answered> {
  const client = new pg.Client({ ...config, query_timeout: config.connectionTimeoutMillis });
  // The query reports it.
  client.on('error', () => undefined);
  try {
    await client.connect();
    // A pooler in statement mode, which cannot serve us, refuses this.
    await client.query('BEGIN');
    const [{ pid, ...found }] = (await client.query<Row>(probeAsking(question))).rows as [Row];
    await client.query('COMMIT');
    // A pooler greets its clients with a process id of its own making. Its mode cannot be told from outside.
    const { processID } = client as unknown as { processID: number };
    return { ...found, config, isDirect: processID === pid };
  } finally {
    await client.end();
  }
}
