// JSON that is ready already goes into an answer as it is. Node.js 21 has JSON.rawJSON for this, but only for scalars.
import { randomUUID } from 'node:crypto';

/** It never leaves the process, so no user's text can hold it. */
const PLACE = randomUUID();

/** Set while an answer is being written. */
let pieces: string[] | undefined;

/** Stands for the value that `text` is the JSON of. The text must be trusted. */
export class RawJson<Value> {
  constructor(private readonly text: string) {}

  toJSON(): Value | string {
    if (!pieces) return JSON.parse(this.text) as Value;
    pieces.push(this.text);
    return PLACE;
  }
}

/** As JSON.stringify, but without reading and writing each RawJson again. */
export function writeJson(body: unknown): string {
  const found: string[] = (pieces = []);
  try {
    const json = JSON.stringify(body);
    if (!found.length) return json;
    // Adding strings copies nothing until the whole is sent, where joining or replacing would.
    return json.split(`"${PLACE}"`).reduce((whole, rest, index) => `${whole}${found[index - 1]}${rest}`);
  } finally {
    pieces = undefined;
  }
}
