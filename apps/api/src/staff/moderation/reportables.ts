// What can be reported is whatever the features' tables declare.
import { type Entity, raw, sql, type Sql, type Table } from '#database';
import type { Features } from '#features';
import { found, IdField, Property } from '#http';
import { choiceFilter, extend, type Listing } from '#listing';
import { CaseDto, ContextDto } from './cases/case.dto.js';
import { caseListing } from './cases/case.listing.js';
import { ReportDto } from './reports/report.dto.js';
import { ReportInput } from './reports/report.input.js';
import { reportListing } from './reports/report.listing.js';

export type Reportable = NonNullable<Table['reportable']> & {
  entity: Entity;
  owner: Sql;
  /** The columns `author_id`, `content` and `image` of a report. */
  snapshot: Sql;
};

export function reportablesIn(tables: Table[]): Reportable[] {
  return tables.flatMap(({ entity, owner, picture, reportable }) => {
    if (!reportable) return [];
    if (!owner) throw new Error(`table(${entity.name}) is reportable, so it needs an \`owner\`.`);
    const { text } = reportable;
    const content = Array.isArray(text) ? raw(`concat_ws(E'\\n', ${text.join(', ')})`) : text;
    const snapshot = sql`${raw(owner)} AS author_id, ${content} AS content, ${raw(picture?.column ?? 'NULL')} AS image`;
    return { ...reportable, entity, owner: raw(owner), snapshot };
  });
}

export const reportableOf = (tables: Table[], kind: string): Reportable =>
  found(reportablesIn(tables).find((reportable) => reportable.kind === kind));

/** Gives a report's input a field for each kind, and the answers and filters their choices. */
export function declareKinds({ tables }: Features): void {
  const kinds = reportablesIn(tables).map(({ kind }) => kind);
  for (const { entity, listing = { entity, alias: 'target' }, reportable } of tables) {
    if (!reportable) continue;
    const description = `The ${reportable.kind} to report. Give exactly one of ${kinds.join(', ')}.`;
    // A block must not prevent a report, so only what is deleted, hidden or private cannot be reported.
    const { visibleTo } = listing;
    IdField(
      { ...listing, visibleTo: visibleTo && ((viewer) => visibleTo({ ...viewer, ignoresBlocks: true })) },
      description,
      true,
    )(ReportInput.prototype, reportable.kind);
  }
  for (const { prototype } of [ReportDto, CaseDto, ContextDto])
    Property('What kind of thing it is.', 'post', { enum: kinds })(prototype, 'kind');
  for (const listing of [reportListing, caseListing] as Listing[]) {
    const kind = choiceFilter(
      'Any of these.',
      kinds,
      (chosen) => sql`${raw(listing.alias)}.kind = ANY (${chosen})`,
    );
    extend(listing, { filters: { kind } })();
  }
}
