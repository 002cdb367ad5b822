import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { SearchIcon } from '@primer/octicons-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useQueryState } from './address.js';

/** Keeps the URL's `search`. */
export function SearchBox({ label }: { label: string }): ReactNode {
  const [query, change] = useQueryState();
  const search = query.get('search') ?? '';
  const input = useRef<HTMLInputElement>(null);
  const keep = useDebouncedCallback((typed: string) => change({ search: typed.trim() }), 120);
  useEffect(() => {
    if (input.current && input.current !== document.activeElement) input.current.value = search;
  }, [search]);
  return (
    <TextInput
      ref={input}
      type="search"
      aria-label={label}
      placeholder={label}
      leftSection={<SearchIcon />}
      radius="xl"
      size="md"
      flex="1 1 220px"
      defaultValue={search}
      onChange={(event) => keep(event.currentTarget.value)}
    />
  );
}
