import { type Database, empty, join, keptCount, raw, sql, type Sql } from '#database';
import { DEFAULT_PAGE_SIZE, type ListParameters } from './list-parameters.js';
import type { Listing } from './listing.js';

/** Up to this many matches are counted one by one. */
export const MAX_EXACT_COUNT = 1000;

export type PageRow = Record<string, unknown> & { total?: number };

export interface Count {
  count: number;
  count_is_exact: boolean;
}

export interface Window {
  limit: number;
  offset?: number;
  cursor?: string;
  /** Takes the rows from the end of the list. */
  fromEnd?: boolean;
}

const whereAll = (conditions: Sql[]): Sql =>
  conditions.length ? join(conditions, ') AND (', 'WHERE (', ')') : empty;

/** The SQL for the rows of one listing that match one request. */
export class Selection {
  private readonly conditions: Sql[];
  private readonly isPrepared: boolean;

  constructor(
    private readonly database: Database,
    private readonly listing: Listing,
    private readonly parameters: ListParameters,
  ) {
    const { conditions, isSearch, size, sort } = parameters;
    this.conditions = conditions.map((condition) => condition.where);
    this.isPrepared =
      !isSearch && size === DEFAULT_PAGE_SIZE && sort.keys.length <= 3 && conditions.length <= 2;
  }

  /** Finds the page's rows by index first, and only then joins and computes columns. */
  rows({ limit, offset, cursor, fromEnd }: Window, viewerId: number | null): Promise<PageRow[]> {
    const { alias, from, joins = empty } = this.listing;
    const { sort } = this.parameters;
    const total = this.keptTotal();
    return this.run(sql`
      SELECT ${this.listing.columns(viewerId)}, ${raw(sort.names())} ${total ? sql`, ${total} AS total` : empty}
      FROM (
        SELECT ${raw(`${alias}.*, ${sort.columns()}`)} FROM ${from}
        ${whereAll(cursor ? [...this.conditions, sort.after(cursor)] : this.conditions)}
        ORDER BY ${raw(`${sort.orderBy(fromEnd)} LIMIT ${limit}`)} ${offset ? sql`OFFSET ${offset}` : empty}
      ) ${raw(alias)} ${joins}
      ORDER BY ${raw(sort.orderBy())}`);
  }

  async exactCount(): Promise<number> {
    return this.number(this.keptTotal() ?? sql`(SELECT count(*)::int FROM (${this.matches()}) matches)`);
  }

  /** Exact, unless more than MAX_EXACT_COUNT rows of a large table match. Then it is the planner's guess. */
  async count(atLeast: number): Promise<Count> {
    if (!this.listing.countedAs || this.keptTotal())
      return { count: await this.exactCount(), count_is_exact: true };
    const limit = raw(String(MAX_EXACT_COUNT + 1));
    const count = await this.number(
      sql`(SELECT count(*)::int FROM (${this.matches()} LIMIT ${limit}) matches)`,
    );
    if (count <= MAX_EXACT_COUNT) return { count, count_is_exact: true };
    const [explained] = await this.database.rowsPlannedAfresh<{ 'QUERY PLAN': string }>(
      sql`EXPLAIN ${this.matches()}`,
    );
    const guess = Number(/ rows=(\d+)/.exec(explained?.['QUERY PLAN'] ?? '')?.[1] ?? 0);
    return { count: Math.max(count, guess, atLeast), count_is_exact: false };
  }

  private matches(): Sql {
    return sql`SELECT FROM ${this.listing.from} ${whereAll(this.conditions)}`;
  }

  private keptTotal(): Sql | undefined {
    const { countedAs } = this.listing;
    return countedAs && !this.conditions.length ? keptCount(countedAs) : undefined;
  }

  private async number(expression: Sql): Promise<number> {
    const [row] = await this.run(sql`SELECT ${expression} AS total`);
    return row?.total ?? 0;
  }

  private run(query: Sql): Promise<PageRow[]> {
    return this.isPrepared ? this.database.rows(query) : this.database.rowsPlannedAfresh(query);
  }
}
