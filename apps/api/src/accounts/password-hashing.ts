import { hash, verify } from '@node-rs/argon2';
import pLimit from 'p-limit';
import { Unavailable } from '#http';

// One at a time leaves the other cores, and Node's worker threads, to reads and pictures.
const queue = pLimit(1);
const MAX_WAITING = 500;

function hashing<T>(work: () => Promise<T>): Promise<T> {
  if (queue.pendingCount >= MAX_WAITING) throw new Unavailable('Too many passwords are being checked.');
  return queue(work);
}

/** Argon2id, the library's default algorithm, with OWASP's parameters. */
export function hashPassword(password: string): Promise<string> {
  return hashing(() => hash(password, { memoryCost: 19_456, timeCost: 2, parallelism: 1 }));
}

export async function passwordMatches(password: string, stored: string | null | undefined): Promise<boolean> {
  if (stored) return hashing(() => verify(stored, password));
  // Takes as long as a wrong password would.
  await hashPassword(password);
  return false;
}
