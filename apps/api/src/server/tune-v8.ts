import { setFlagsFromString } from 'node:v8';

/** For a process whose garbage is nearly all of one request's lifetime. */
export function tuneV8(): void {
  // On a machine with much memory, garbage would otherwise grow to three times the live heap.
  setFlagsFromString('--heap-growing-percent=25');
  // Objects made where long-lived ones once were would start in the old generation, and keep requests alive.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
