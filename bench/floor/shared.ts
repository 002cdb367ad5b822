import pg from 'pg';
import { Pipeline } from '../../libs/database/src/connection/pipeline.js';
import { types } from '../../libs/database/src/connection/types.js';

export const { DATABASE_URL, JWT_SECRET = '', PUBLIC_URL, PORT } = process.env;
const pool = new pg.Pool({
  connectionString: DATABASE_URL,
  max: 10,
  idleTimeoutMillis: 0,
  pipeline: true,
  types,
});
const pipeline = new Pipeline(pool);
const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';

export type Row = Record<string, unknown> & { id: number };
export const query = async (name: string, text: string, values: unknown[] = []): Promise<Row[]> =>
  (await pipeline.query<Row>({ name, text, values, isQuick: true })).rows;
/** Each on a connection of its own, so that their commits overlap. */
export const write = async (name: string, text: string, values: unknown[]): Promise<Row[]> =>
  (await pool.query<Row>({ name, text, values })).rows;
export const media = (key: unknown): string =>
  `${PUBLIC_URL}/media/${(key as string | null) ?? 'default-avatar.webp'}`;
export const total = (table: string): string =>
  `(SELECT sum(count)::int FROM row_counts WHERE table_name = '${table}')`;

export function dated(row: Row, withTime = true): { created: string; created_at: string } {
  const iso = (row.created as Date).toISOString();
  const month = (Number(iso.slice(5, 7)) - 1) * 3;
  const day = `${MONTHS.slice(month, month + 3)} ${iso.slice(8, 10)} ${iso.slice(0, 4)}`;
  return { created: withTime ? `${day}, ${iso.slice(11, 16)}` : day, created_at: iso };
}

export const AUTHOR = 'JOIN users u ON u.id = x.owner_id JOIN profiles p ON p.owner_id = x.owner_id';

export function page(url: string, rows: Row[], present: (row: Row) => object, isExact = true): object {
  const count = Number(rows[0]?.count ?? 0);
  const next = count > 10 ? `${PUBLIC_URL}${url}${url.includes('?') ? '&' : '?'}page=2` : null;
  return { count, count_is_exact: isExact, next, previous: null, results: rows.map(present) };
}
