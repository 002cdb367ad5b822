import { pbkdf2, randomBytes, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { hash, verify } from '@node-rs/argon2';
import { Unavailable } from '#http';
import { FairQueue, type Requester } from '#tasks';
import { composed, spellingsOf } from './password-spellings.js';

const DJANGO_HASH = /^pbkdf2_sha256\$([1-9]\d{0,6})\$([^$]+)\$([A-Za-z0-9+/]{43}=)$/;

/** OWASP's parameters for Argon2id, which is the library's default algorithm. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };
const OWN_PREFIX = `$argon2id$v=19$m=${COST.memoryCost},t=${COST.timeCost},p=${COST.parallelism}$`;

/** Begins the salt of a rehashed imported password. A multiple of three bytes, so its base64 is a prefix too. */
const IMPORT_MARK = Buffer.from('django');
const REHASHED_PREFIX = OWN_PREFIX + IMPORT_MARK.toString('base64');

// One at a time leaves the other cores, and Node's worker threads, to reads and pictures.
const hashing = new FairQueue({
  places: 1,
  share: 1,
  waiting: 500,
  refusal: () => new Unavailable('Too many passwords are being checked.'),
});

const isCurrentHash = (stored: string): boolean => stored.startsWith(OWN_PREFIX);
export const isKnownHash = (stored: string): boolean =>
  /^\$argon2(id?|d)\$/.test(stored) || DJANGO_HASH.test(stored);
const isImported = (stored: string): boolean => !isCurrentHash(stored) || stored.startsWith(REHASHED_PREFIX);

export function hashPassword(password: string, requester?: Requester): Promise<string> {
  return hashing.run(requester, () => hash(composed(password), COST));
}

/** A hash to replace `stored`, which was made from `password`, if it is imported or its accents are not composed. */
export async function betterHash(
  password: string,
  stored: string,
  requester: Requester,
): Promise<string | undefined> {
  if (isCurrentHash(stored) && password === composed(password)) return undefined;
  if (!isImported(stored)) return hashPassword(password, requester);
  const salt = Buffer.concat([IMPORT_MARK, randomBytes(16)]);
  return hashing.run(requester, () => hash(composed(password), { ...COST, salt }));
}

/**
 * The password that `stored` was made from, if `typed` spells it. Django REST Framework trims what is typed, so
 * an imported password may be given with outer spaces. One that was set here may not.
 *
 * The number of hashes that a failure takes depends on `typed` alone, so it says nothing of the account.
 */
export async function matchingPassword(
  typed: string,
  stored: string | null | undefined,
  requester: Requester,
): Promise<string | undefined> {
  const untrimmed = spellingsOf(typed);
  for (const candidate of new Set([...untrimmed, ...spellingsOf(typed.trim())])) {
    if (!stored || !(untrimmed.includes(candidate) || isImported(stored)))
      await hashPassword(candidate, requester);
    else if (await hashing.run(requester, () => matches(candidate, stored))) return candidate;
  }
  return undefined;
}

async function matches(password: string, stored: string): Promise<boolean> {
  const [, rounds, salt = '', expected = ''] = DJANGO_HASH.exec(stored) ?? [];
  if (!rounds) return verify(stored, password);
  const derived = await promisify(pbkdf2)(password, salt, Number(rounds), 32, 'sha256');
  return timingSafeEqual(derived, Buffer.from(expected, 'base64'));
}
