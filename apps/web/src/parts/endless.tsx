import { Button, Stack } from '@mantine/core';
import { useIntersection } from '@mantine/hooks';
import {
  type InfiniteData,
  keepPreviousData,
  useInfiniteQuery,
  type UseInfiniteQueryResult,
} from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import type { ListPath, paths, RowOf } from '#client';
import { api, Loaded } from '#ui';

export type List<Row> = UseInfiniteQueryResult<InfiniteData<{ count: number; results: Row[] }>>;

/** With `keepsRows`, the old rows stay in view while those of a new search load. */
export function useList<Path extends ListPath>(
  path: Path,
  params?: paths[Path]['get']['parameters'],
  { keepsRows = false } = {},
): List<RowOf<Path>> {
  return useInfiniteQuery({
    queryKey: [path, params],
    queryFn: ({ pageParam }) => api.page(path, params, pageParam),
    initialPageParam: '',
    getNextPageParam: (page) => page.next,
    placeholderData: keepsRows ? keepPreviousData : undefined,
    refetchOnWindowFocus: false,
  });
}

export const rowsOf = <Row,>({ data }: List<Row>): Row[] => data?.pages.flatMap((page) => page.results) ?? [];

interface Props<Row> {
  list: List<Row>;
  whenEmpty: ReactNode;
  /** Loads more only when asked, so that what is below can be reached. */
  isManual?: boolean;
  children: (rows: Row[]) => ReactNode;
}

/** A list that grows as its end comes into view, with its loading, empty and error states. */
export function Endless<Row>({ list, whenEmpty, isManual, children }: Props<Row>): ReactNode {
  const { ref, entry } = useIntersection({ rootMargin: '600px' });
  const { hasNextPage, isFetching, isError, fetchNextPage } = list;
  const isAtEnd = !!entry?.isIntersecting && !isManual;
  const rows = rowsOf(list);
  useEffect(() => {
    if (isAtEnd && hasNextPage && !isFetching && !isError) void fetchNextPage();
  }, [entry]);
  return (
    <Loaded query={list}>
      {() => (
        <Stack gap="sm" aria-busy={list.isPlaceholderData}>
          {rows.length ? children(rows) : whenEmpty}
          {hasNextPage && (
            <div>
              {/* A new marker for each page, so that one which is still in view is seen again. */}
              <div key={`${rows.length} ${isFetching}`} ref={ref} />
              <Button
                variant="default"
                fullWidth
                aria-busy={isFetching}
                onClick={() => void fetchNextPage({ cancelRefetch: false })}
              >
                {list.isFetchingNextPage ? 'Loading…' : 'Show more'}
              </Button>
            </div>
          )}
        </Stack>
      )}
    </Loaded>
  );
}
