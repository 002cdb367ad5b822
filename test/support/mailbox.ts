import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const RESET = '/dj-rest-auth/password/reset/';

export function mailsTo(site, email, subjectStart = '') {
  const folder = `${site.env.DATA_DIR}/mail`;
  const files = existsSync(folder)
    ? readdirSync(folder)
        .filter((name) => name.endsWith('.txt'))
        .sort()
    : [];
  return files
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
    .filter((mail) => mail.includes(`To: ${email}\nSubject: ${subjectStart}`));
}

export function linkIn(mail) {
  const link = /^http\S+/m.exec(mail)[0];
  return { link, ...Object.fromEntries(new URL(link).searchParams) };
}

/** Asks for a reset, and waits for its mail in the site's data folder. */
export async function resetLink(site, email) {
  const before = mailsTo(site, email, 'Reset').length;
  await site.create(RESET, { email });
  return linkIn(await nthMail(site, email, 'Reset', before + 1));
}

export async function nthMail(site, email, subjectStart, nth = 1) {
  await expect.poll(() => mailsTo(site, email, subjectStart).length).toBeGreaterThanOrEqual(nth);
  return mailsTo(site, email, subjectStart)[nth - 1];
}

export const confirmationLink = async (site, email, nth = 1) =>
  linkIn(await nthMail(site, email, 'Confirm', nth));

/** A trainer with an address to which nothing has been mailed. */
export async function withQuietAddress(site, email) {
  const trainer = await site.register();
  await site.sql('UPDATE users SET email = $1 WHERE id = $2', [email, trainer.user.pk]);
  return email;
}
