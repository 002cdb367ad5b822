import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { SearchIcon } from '@primer/octicons-react';
import type { ReactNode } from 'react';
import { useFollowing, useQueryState } from './address.js';

/** Keeps the URL's `search`. */
export function SearchBox({ label }: { label: string }): ReactNode {
  const [query, change] = useQueryState();
  const following = useFollowing(query.get('search') ?? '');
  const keep = useDebouncedCallback((typed: string) => change({ search: typed.trim() }), 120);
  return (
    <TextInput
      {...following}
      type="search"
      aria-label={label}
      placeholder={label}
      leftSection={<SearchIcon />}
      radius="xl"
      size="md"
      flex="1 1 220px"
      onChange={(event) => keep(event.currentTarget.value)}
    />
  );
}
