import { Injectable } from '@nestjs/common';
import { Settings } from '#config';
import { Database, empty, raw, sql, type Sql } from '#database';
import { found } from '#http';
import { invalidPage, type ListParameters, parseParameters } from './list-parameters.js';
import type { ListRequest } from './listing.decorators.js';
import type { Listing } from './listing.js';
import { type Count, type PageRow, Selection } from './selection.js';

export interface Page<T> extends Count {
  next: string | null;
  previous: string | null;
  results: T[];
}

interface Slice extends Count {
  number: number;
  rows: PageRow[];
  hasMore: boolean;
}

/** Reads any resource from its Listing. */
@Injectable()
export class Lister {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  /** One row, with the columns it has in a list, or a 404. */
  async one<Row extends object>(listing: Listing, id: number, viewerId: number | null = null): Promise<Row> {
    const { alias, from, joins = empty } = listing;
    const [row] = await this.database.rows<Row>(sql`
      SELECT ${listing.columns(viewerId)}
      FROM (SELECT ${raw(alias)}.* FROM ${from} WHERE ${raw(alias)}.id = ${id}) ${raw(alias)} ${joins}`);
    return found(row);
  }

  /** `scope` is a condition that the route imposes, whatever the caller asks. */
  async page<Row, Dto>(
    listing: Listing,
    request: ListRequest,
    present: (row: Row) => Dto,
    scope?: Sql,
  ): Promise<Page<Dto>> {
    const parameters = parseParameters(listing, request.query);
    if (scope) parameters.conditions.push({ where: scope });
    const selection = new Selection(this.database, listing, parameters);
    await selection.narrow();
    const { number, rows, hasMore, count, count_is_exact } =
      parameters.page === 'last'
        ? await lastSlice(selection, parameters.size, request.viewerId)
        : await numberedSlice(selection, parameters, parameters.page, request.viewerId);

    const lastRow = rows.at(-1);
    if (!lastRow) await this.explainEmptiness(parameters, number);
    return {
      count,
      count_is_exact,
      next: hasMore && lastRow ? this.link(request, number + 1, parameters.sort.cursorAt(lastRow)) : null,
      previous: number > 1 ? this.link(request, number - 1) : null,
      results: rows.map((row) => present(row as Row)),
    };
  }

  private async explainEmptiness({ conditions, cursor }: ListParameters, page: number): Promise<void> {
    for (const { requires } of conditions) {
      if (requires && !(await this.database.rows(requires.query)).length) throw requires.otherwise();
    }
    // A cursor may lead to an empty page, if the rows after it were deleted meanwhile.
    if (page > 1 && !cursor) throw invalidPage();
  }

  private link({ path, query }: ListRequest, page: number, cursor?: string): string {
    const linked = new URLSearchParams(query);
    linked.delete('page');
    linked.delete('cursor');
    if (page > 1) linked.set('page', String(page));
    if (cursor) linked.set('cursor', cursor);
    return `${this.settings.publicUrl}${path}${linked.size ? '?' : ''}${linked.toString()}`;
  }
}

async function numberedSlice(
  selection: Selection,
  { size, cursor }: ListParameters,
  number: number,
  viewerId: number | null,
): Promise<Slice> {
  const before = (number - 1) * size;
  // One row too many tells whether there is a next page.
  const rows = await selection.rows({ limit: size + 1, cursor, offset: cursor ? 0 : before }, viewerId);
  const hasMore = rows.length > size;
  const known = rows[0]?.total ?? (hasMore || cursor ? undefined : before + rows.length);
  const count =
    known === undefined
      ? await selection.count(before + rows.length)
      : { count: known, count_is_exact: true };
  return { ...count, number, hasMore, rows: rows.slice(0, size) };
}

async function lastSlice(selection: Selection, size: number, viewerId: number | null): Promise<Slice> {
  const count = await selection.exactCount();
  const number = Math.max(1, Math.ceil(count / size));
  const rows = await selection.rows({ limit: count - (number - 1) * size, fromEnd: true }, viewerId);
  return { count, count_is_exact: true, number, hasMore: false, rows };
}
