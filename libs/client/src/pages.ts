import type { Client } from 'openapi-fetch';
import { unwrap } from './api-error.js';
import type { paths } from './schema.generated.js';

type AnswerOf<Path extends keyof paths> = paths[Path]['get'] extends {
  responses: { 200: { content: { 'application/json': infer Body } } };
}
  ? Body
  : undefined;

/** The paths that answer with pages. */
export type ListPath = {
  [Path in keyof paths]: AnswerOf<Path> extends { results: unknown[] } ? Path : never;
}[keyof paths];
export type RowOf<Path extends ListPath> = AnswerOf<Path> extends { results: (infer Row)[] } ? Row : never;
export type ParametersOf<Path extends ListPath> = paths[Path]['get']['parameters'];

export interface PageOf<Path extends ListPath> {
  count: number;
  count_is_exact: boolean;
  next: string | null;
  previous: string | null;
  results: RowOf<Path>[];
}

/** One page: the first, or the one that `link` leads to. Only the link's query is used, so tokens never go elsewhere. */
export function fetchPage<Path extends ListPath>(
  client: Client<paths>,
  path: Path,
  params?: ParametersOf<Path>,
  link?: string | null,
): Promise<PageOf<Path>> {
  const querySerializer = link ? (): string => new URL(link).search.slice(1) : undefined;
  // The signature has checked path against params; openapi-fetch cannot do so for a path that is generic.
  const get = client.GET as unknown as (
    path: string,
    init: object,
  ) => Promise<{ data?: PageOf<Path>; response: Response }>;
  return unwrap(get(path, { params, querySerializer }));
}
