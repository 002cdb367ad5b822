/** A place in the log. Its `id` also holds a time, so the same position in another database does not pass for it. */
export interface Mark {
  position: number;
  id: string;
}

export const markAt = (position: number, numbered: Date): Mark => ({
  position,
  id: `${position}-${numbered.getTime().toString(36)}`,
});

/** What a client's id claims to be. Only the log can tell whether it is. */
export const markNamed = (id: string): Mark => ({ position: Number(/^(\d{1,15})-/.exec(id)?.[1] ?? 0), id });
