import { type RefObject, useEffect, useRef } from 'react';
import { useParams, useSearchParams } from 'react-router';

/** The id in the path. Whatever is not one becomes 0, which the API answers with a 404. */
export const useId = (): number => Number(/^\d{1,15}$/.exec(useParams().id ?? '')?.[0] ?? 0);

export const byId = (id: number): { params: { path: { id: number } } } => ({ params: { path: { id } } });

type Changes = Record<string, string | string[]>;

/** State that is kept in the URL, so that it can be shared and survives a reload. An empty value removes its name. */
export function useQueryState(): [URLSearchParams, (changes: Changes) => void] {
  const [query, setQuery] = useSearchParams();
  const change = (changes: Changes): void => {
    // The address itself, since two changes may come before the next drawing.
    const next = new URLSearchParams(location.search);
    for (const [name, values] of Object.entries(changes)) {
      next.delete(name);
      for (const value of [values].flat()) if (value) next.append(name, value);
    }
    setQuery(next, { replace: true });
  };
  return [query, change];
}

/** For a field that the URL fills. It follows the URL, except while someone is typing in it. */
export function useFollowing(value: string): {
  ref: RefObject<HTMLInputElement | null>;
  defaultValue: string;
} {
  const ref = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (ref.current && ref.current !== document.activeElement) ref.current.value = value;
  }, [value]);
  return { ref, defaultValue: value };
}
