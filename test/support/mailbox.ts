import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const RESET = '/dj-rest-auth/password/reset/';

export function mailsTo(site, email) {
  const folder = `${site.env.DATA_DIR}/mail`;
  const files = existsSync(folder)
    ? readdirSync(folder)
        .filter((name) => name.endsWith('.txt'))
        .sort()
    : [];
  return files
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
    .filter((mail) => mail.includes(`To: ${email}\n`));
}

export function linkIn(mail) {
  const link = /^http\S+/m.exec(mail)[0];
  return { link, ...Object.fromEntries(new URL(link).searchParams) };
}

/** Asks for a reset, and waits for its mail in the site's data folder. */
export async function resetLink(site, email) {
  const before = mailsTo(site, email).length;
  await site.create(RESET, { email });
  await expect.poll(() => mailsTo(site, email).length).toBe(before + 1);
  return linkIn(mailsTo(site, email).at(-1));
}
