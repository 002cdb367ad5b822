import { entryOf } from './catches.service.js';
import type { Place } from './layout.js';

const known = { caught: new WeakMap<Place, string>(), missing: new WeakMap<Place, string>() };

/** A slot without a note reads the same in every tracker, and writing a thousand of them anew is most of a page's cost. */
export function jsonOfEntry(place: Place, isCaught: boolean, note?: string): string {
  if (note) return JSON.stringify(entryOf(place, isCaught, note));
  const written = isCaught ? known.caught : known.missing;
  const json = written.get(place);
  if (json) return json;
  const made = JSON.stringify(entryOf(place, isCaught));
  written.set(place, made);
  return made;
}
