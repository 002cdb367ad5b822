import { raw, Sql } from './sql.js';

/** A user's id, or null for a visitor. */
export type ViewerId = number | null;

export interface Viewer {
  readonly viewerId: ViewerId;
  /** Only what is deleted or private stays hidden, as on staff routes. */
  readonly isUnfiltered?: boolean;
  /** Blocks hide nothing, as when a trainer reports something. */
  readonly ignoresBlocks?: boolean;
}

export const VISITOR: Viewer = { viewerId: null };
export const UNFILTERED: Viewer = { viewerId: null, isUnfiltered: true };

/** For one query on behalf of many users, whose ids are in `column`. It works because rules only put a viewer's id into SQL. */
export const viewerIn = (column: string): Viewer => ({ viewerId: raw(column) as unknown as number });

/** It works because columns and rules only put a viewer's id into SQL. */
const ANY_VIEWER = {} as number;

/** What a rule or a column gives is the same SQL for all viewers of one kind, so `build` is called once for each. */
export function onceForEachKindOfViewer<Subject extends object>(
  build: (subject: Subject, viewer: Viewer) => Sql,
): (subject: Subject, viewer: Viewer) => Sql {
  const known = new WeakMap<Subject, Sql[]>();
  return (subject, viewer) => {
    const { viewerId, isUnfiltered, ignoresBlocks } = viewer;
    // An id that is a column is part of the text.
    if (viewerId && typeof viewerId !== 'number') return build(subject, viewer);
    let templates = known.get(subject);
    if (!templates) known.set(subject, (templates = []));
    const kind = (viewerId ? 1 : 0) + (isUnfiltered ? 2 : 0) + (ignoresBlocks ? 4 : 0);
    const { strings, values } = (templates[kind] ??= build(subject, {
      viewerId: viewerId ? ANY_VIEWER : null,
      isUnfiltered,
      ignoresBlocks,
    }));
    return new Sql(
      strings,
      values.map((value) => (value === ANY_VIEWER ? viewerId : value)),
    );
  };
}
