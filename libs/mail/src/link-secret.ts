import { createHash, randomBytes } from 'node:crypto';

export const DEAD_LINK = 'This link is wrong, has expired or was already used.';

export const newLinkSecret = (): string => randomBytes(32).toString('hex');

/** What is stored in place of a random secret. It is too long to guess, so a quick hash will do. */
export const digestOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');
