import type { List } from './profile.entity.js';

/** A list gained or lost something, by whatever route. */
export class ListChanged {
  constructor(
    readonly userId: number,
    readonly list: List,
    readonly added: number[],
    readonly removed: number[],
  ) {}
}
