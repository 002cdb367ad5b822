// What a listing selects is the same SQL for all viewers of one kind, so it is put together once.
import { sql, Sql, type Viewer } from '#database';
import { selectList, type View } from './columns.js';
import type { Listing } from './listing.js';

interface Selection {
  columns: Sql;
  /** Whether the rows can say by themselves that something may be hidden. */
  hasCheapTest: boolean;
}

/** It works because columns and rules only put a viewer's id into SQL. */
const ANY_VIEWER = {} as number;

const known = new WeakMap<Listing, Selection[]>();

function selectionOf(listing: Listing, { viewerId, isUnfiltered, hidesRows }: View): Selection {
  let selections = known.get(listing);
  if (!selections) known.set(listing, (selections = []));
  const kind = (viewerId ? 1 : 0) + (isUnfiltered ? 2 : 0) + (hidesRows ? 4 : 0);
  return (selections[kind] ??= build(listing, {
    viewerId: viewerId ? ANY_VIEWER : null,
    isUnfiltered,
    hidesRows,
  }));
}

function build(listing: Listing, view: View): Selection {
  const columns = selectList(listing.columns, view);
  const when = listing.visibleTo?.(view).when;
  return { columns: when ? sql`${columns}, ${when} AS may_be_hidden` : columns, hasCheapTest: !!when };
}

export function selectedBy(listing: Listing, view: View): Sql {
  const { strings, values } = selectionOf(listing, view).columns;
  return new Sql(
    strings,
    values.map((value) => (value === ANY_VIEWER ? view.viewerId : value)),
  );
}

/** A read starts by hiding rows only if its listing has no cheap way to tell that there are none. */
export function firstView(listing: Listing, { viewerId, isUnfiltered }: Viewer): View {
  const view = { viewerId, isUnfiltered, hidesRows: false };
  return listing.visibleTo && !selectionOf(listing, view).hasCheapTest ? { ...view, hidesRows: true } : view;
}
