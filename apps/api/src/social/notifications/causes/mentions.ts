// Finds the trainers whom a text names with an @.
import { type Queries, sql } from '#database';
import { User, usernameKey } from '../../../identity/accounts/index.js';

const MAX_MENTIONS = 10;

/** An @ in an address or a link is no mention. After a script that has no spaces, it is. */
const MENTION = /(?<![\p{Script=Latin}\p{N}_/@])@([\p{L}\p{M}\p{N}@.+_-]{1,150})/gu;
const TRAILING_PUNCTUATION = /[@.+_-]*$/;
const MAX_TRAILING = 5;

/** A name may end in a full stop, and so may the sentence around it. The longest reading comes first. */
function readingsOf(written: string): string[] {
  const bare = written.replace(TRAILING_PUNCTUATION, '');
  const marks = Math.min(MAX_TRAILING, written.length - bare.length);
  const withMarks = Array.from({ length: marks }, (_, fewer) =>
    written.slice(0, bare.length + marks - fewer),
  );
  return [...new Set([written, ...withMarks, bare])];
}

/** The ids of the first ten who exist, other than the author. */
export async function mentionedIn(queries: Queries, text: string, authorId: number): Promise<number[]> {
  const mentions = [...text.normalize('NFKC').matchAll(MENTION)].map(([, name = '']) => readingsOf(name));
  if (!mentions.length) return [];
  const users = await queries.rows<Pick<User, 'id' | 'username' | 'username_key'>>(sql`
    SELECT id, username, username_key FROM ${User} WHERE username_key = ANY (${mentions.flat().map(usernameKey)}) ORDER BY namesake`);
  const holderOf = (name: string): number | undefined => {
    const key = usernameKey(name);
    const holders = users.filter(({ username_key }) => username_key === key);
    return (holders.find(({ username }) => username === name) ?? holders[0])?.id;
  };
  const ids = mentions.flatMap((readings) => readings.map(holderOf).find(Boolean) ?? []);
  return [...new Set(ids)].filter((id) => id !== authorId).slice(0, MAX_MENTIONS);
}
