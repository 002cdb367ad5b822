export { type Column, type Columns, columnsOf } from './columns.js';
export {
  booleanFilter,
  choiceFilter,
  flagFilter,
  idFilter,
  integerFilter,
  isOneOf,
  textFilter,
} from './filters.js';
export { Lister, type Page } from './lister.js';
export { AnswersPage, describeListRoutes, knownListings, ListQuery } from './listing.decorators.js';
export {
  byInteger,
  byText,
  byTime,
  extend,
  type Extension,
  type Filter,
  type Listing,
  type Match,
  type Scope,
} from './listing.js';
export type { ListRequest } from './plan.js';
export { apart } from './search.js';
export { rowStatement } from './statements.js';
