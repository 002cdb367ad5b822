import { pbkdf2, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { hash, verify } from '@node-rs/argon2';
import pLimit from 'p-limit';
import { Unavailable } from '#http';

const DJANGO_HASH = /^pbkdf2_sha256\$([1-9]\d{0,6})\$([^$]+)\$([A-Za-z0-9+/]{43}=)$/;
const MAX_WAITING = 500;

// One at a time leaves the other cores, and Node's worker threads, to reads and pictures.
const queue = pLimit(1);

function hashing<T>(work: () => Promise<T>): Promise<T> {
  if (queue.pendingCount >= MAX_WAITING) throw new Unavailable('Too many passwords are being checked.');
  return queue(work);
}

export const isCurrentHash = (stored: string): boolean => stored.startsWith('$argon2id$');
export const isKnownHash = (stored: string): boolean =>
  /^\$argon2(id?|d)\$/.test(stored) || DJANGO_HASH.test(stored);

/** Argon2id, the library's default algorithm, with OWASP's parameters. */
export function hashPassword(password: string): Promise<string> {
  return hashing(() => hash(password, { memoryCost: 19_456, timeCost: 2, parallelism: 1 }));
}

export async function passwordMatches(password: string, stored: string | null | undefined): Promise<boolean> {
  if (stored)
    return hashing(() =>
      DJANGO_HASH.test(stored) ? matchesDjango(password, stored) : verify(stored, password),
    );
  // Takes as long as a wrong password would.
  await hashPassword(password);
  return false;
}

async function matchesDjango(password: string, stored: string): Promise<boolean> {
  const [, rounds, salt = '', expected = ''] = DJANGO_HASH.exec(stored) ?? [];
  const derived = await promisify(pbkdf2)(password, salt, Number(rounds), 32, 'sha256');
  if (timingSafeEqual(derived, Buffer.from(expected, 'base64'))) return true;
  // Django REST Framework trims fields by default, so a password typed with outer spaces may be stored without.
  return password !== password.trim() && matchesDjango(password.trim(), stored);
}
