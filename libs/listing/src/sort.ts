import { NotFoundException } from '@nestjs/common';
import { join, raw, sql, type Sql } from '#database';
import { byInteger, type Listing, type Order } from './listing.js';

interface Key extends Order {
  descending: boolean;
}

const FITS: Record<Order['type'], (value: unknown) => boolean> = {
  bigint: Number.isSafeInteger,
  text: (value) => typeof value === 'string' && !value.includes('\0'),
  timestamptz: (value) =>
    typeof value === 'string' && /^[1-9]\d{3}-/.test(value) && new Date(value).toJSON() === value,
};

/** A total order: the keys asked for, then the id. A cursor holds the keys of a page's last row. */
export class Sort {
  private static readonly defaults = new WeakMap<Listing, Sort>();
  /** The keys as columns `key0`, `key1`, … */
  readonly columns: string;
  /** What a page selects beside the listing's columns: `, key0` for each key that is not among those. */
  readonly extraColumns: string;
  readonly forwards: string;
  readonly backwards: string;
  /** Where a row has each key. */
  private readonly names: string[];

  private constructor(
    readonly keys: Key[],
    { columns }: Listing,
  ) {
    const each = (write: (key: Key, name: string) => string): string =>
      keys.map((key, index) => write(key, `key${index}`)).join(', ');
    this.columns = each((key, name) => `${key.expression} AS ${name}`);
    const selected = Object.entries(columns);
    const found = keys.map((key) => selected.find(([, column]) => column === key.expression)?.[0]);
    this.names = found.map((name, index) => name ?? `key${index}`);
    this.extraColumns = found.map((name, index) => (name ? '' : `, key${index}`)).join('');
    this.forwards = each((key, name) => (key.descending ? `${name} DESC` : name));
    this.backwards = each((key, name) => (key.descending ? name : `${name} DESC`));
  }

  static of(listing: Listing, ordering: string): Sort {
    const asked = ordering ? keysOf(listing, ordering) : [];
    if (asked.length) return Sort.endingInId(listing, asked);
    const usual =
      Sort.defaults.get(listing) ?? Sort.endingInId(listing, keysOf(listing, listing.defaultOrder));
    Sort.defaults.set(listing, usual);
    return usual;
  }

  private static endingInId(listing: Listing, keys: Key[]): Sort {
    const id = byInteger(`${listing.alias}.id`);
    if (keys.some((key) => key.expression === id.expression)) return new Sort(keys, listing);
    return new Sort([...keys, { ...id, descending: keys.at(-1)?.descending ?? false }], listing);
  }

  cursorAt(row: Record<string, unknown>): string {
    return Buffer.from(JSON.stringify(this.names.map((name) => row[name]))).toString('base64url');
  }

  /** The condition for rows that come after `cursor`. */
  after(cursor: string): Sql {
    const values = decode(cursor);
    const fits =
      values.length === this.keys.length && this.keys.every((key, index) => FITS[key.type](values[index]));
    if (!fits) throw new NotFoundException('Invalid cursor.');
    return beyond(this.keys, values);
  }
}

function keysOf({ orders }: Listing, ordering: string): Key[] {
  const keys = new Map<string, Key>();
  for (const term of ordering.split(',').map((part) => part.trim())) {
    const name = term.replace(/^-/, '');
    const order = Object.hasOwn(orders, name) ? orders[name] : undefined;
    if (order && !keys.has(name)) keys.set(name, { ...order, descending: term !== name });
  }
  return [...keys.values()];
}

function decode(cursor: string): unknown[] {
  try {
    return [JSON.parse(Buffer.from(cursor, 'base64url').toString()) as unknown].flat();
  } catch {
    return [];
  }
}

/** Keys that run in one direction are compared as a row, which an index can seek to. */
function beyond(keys: Key[], values: unknown[]): Sql {
  const descending = keys[0]?.descending;
  const turn = keys.findIndex((key) => key.descending !== descending);
  const run = turn < 0 ? keys : keys.slice(0, turn);
  const left = raw(`(${run.map((key) => key.expression).join(', ')})`);
  const right = join(
    run.map((key, index) => sql`${values[index]}::${raw(key.type)}`),
    ', ',
    '(',
    ')',
  );
  const past = raw(descending ? '<' : '>');
  if (turn < 0) return sql`${left} ${past} ${right}`;
  return sql`${left} ${past}= ${right} AND (${left} ${past} ${right} OR ${beyond(keys.slice(turn), values.slice(turn))})`;
}
