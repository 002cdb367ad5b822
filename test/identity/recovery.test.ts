import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { PASSWORD, tally, times } from '../support/client.ts';
import { linkIn, mailsTo, RESET, resetLink, withQuietAddress } from '../support/mailbox.ts';
import { newSiteEnv, startSite, useSite } from '../support/site.ts';
import { SLOW } from '../support/slow.ts';

const site = useSite({ PUBLIC_URL: 'https://pokebox.example' });
const USER = '/dj-rest-auth/user/';
const NEW = 'Rival-Eevee-77';
const confirm = ({ uid, token }, password = NEW, at = site) =>
  at.post(`${RESET}confirm/`, { uid, token, new_password1: password, new_password2: password });
const withEmail = (name) => site.register(name, { email: `${name}@example.com` });

test('a link comes from PUBLIC_URL, works once, voids the others, and ends all logins', async () => {
  const ash = await withEmail('ash');
  const [earlier, link] = [await resetLink(site, ash.user.email), await resetLink(site, ash.user.email)];
  expect(link.link).toMatch(/^https:\/\/pokebox\.example\//);
  expect(JSON.stringify(await site.sql('SELECT * FROM password_resets'))).not.toContain(link.token);
  expect(Object.keys((await confirm(link, '12345678')).body)).toEqual(['new_password2']);
  expect((await confirm({ ...link, uid: 1 })).status).toBe(400);

  expect(tally(await times(5, () => confirm(link)))).toEqual({ 200: 1, 400: 4 });
  expect((await confirm(earlier)).status).toBe(400);
  expect((await ash.get(USER)).status).toBe(401);
  await site.logIn('ash', NEW);
});

test('a link expires in an hour', async () => {
  const link = await resetLink(site, (await withEmail('misty')).user.email);
  await site.sql("UPDATE password_resets SET created = now() - interval '61 minutes'");
  expect(Object.keys((await confirm(link)).body)).toEqual(['token']);
});

test('the answer is the same for known and unknown addresses', async () => {
  await withEmail('brock');
  const unknown = await site.post(RESET, { email: 'nobody@example.com' });
  const known = await site.post(RESET, { email: 'BROCK@example.com' });
  expect([known.status, known.body]).toEqual([unknown.status, unknown.body]);
  await expect.poll(() => mailsTo(site, 'brock@example.com', 'Reset')).toHaveLength(1);
  expect(mailsTo(site, 'nobody@example.com')).toEqual([]);
});

test('changing an email takes the password, and voids links sent to the old one', async () => {
  const gary = await withEmail('gary');
  await withEmail('taken');
  const link = await resetLink(site, gary.user.email);
  const faultsOf = async (fields) => Object.keys((await gary.patch(USER, fields)).body);
  expect(await faultsOf({ email: 'new@example.com' })).toEqual(['password']);
  expect(await faultsOf({ email: 'new@example.com', password: 'wrong' })).toEqual(['password']);
  expect(await faultsOf({ email: 'TAKEN@example.com', password: PASSWORD })).toEqual(['email']);
  expect(await faultsOf({ email: '"a\r\nBcc: b"@example.com', password: PASSWORD })).toEqual(['email']);
  await gary.ok('PUT', USER, gary.user);
  expect((await gary.ok('PATCH', USER, { email: 'new@example.com', password: PASSWORD })).email).toBe(
    'new@example.com',
  );
  expect((await confirm(link)).status).toBe(400);
});

test('set-password serves an account with no email', async () => {
  const may = await site.register('may');
  expect((await site.command(['set-password', 'MAY'], NEW)).code).toBe(0);
  expect((await may.get(USER)).status).toBe(401);
  await site.logIn('may', NEW);
  expect(await site.command(['set-password', 'nobody'], NEW)).toEqual({
    code: 1,
    output: expect.stringContaining('No account'),
  });
});

test('mail that SMTP refuses is retried, even after a restart', SLOW, async () => {
  const inbox = { isOpen: false, refusals: 0, mails: [] };
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onMailFrom: (_, __, answer) => answer(inbox.isOpen ? null : (inbox.refusals++, new Error('Try later'))),
    onData: (stream, _, done) => simpleParser(stream).then((mail) => done(void inbox.mails.push(mail))),
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => smtp.close());
  const env = { ...(await newSiteEnv()), SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}` };
  const first = await startSite(env);
  await first.create(RESET, { email: await withQuietAddress(first, 'dawn@example.com') });
  await expect.poll(() => inbox.refusals).toBeGreaterThan(0);
  await first.stop();

  inbox.isOpen = true;
  const second = await startSite(env);
  await expect.poll(() => inbox.mails.map((mail) => mail.to.text)).toEqual(['dawn@example.com']);
  expect((await confirm(linkIn(inbox.mails[0].text), NEW, second)).status).toBe(200);
});

test('the page of a link asks for a password only while the link works', async () => {
  const link = await resetLink(site, (await withEmail('tracey')).user.email);
  const pageOf = async (query) => String((await site.get(`${RESET}confirm/?${query}`)).bytes);
  const query = new URL(link.link).searchParams;
  expect(await pageOf(query)).toContain('type="password"');
  await confirm(link);
  for (const dead of [query, 'uid=%00&token="><script>', `uid=${link.uid}`]) {
    expect(await pageOf(dead)).toContain('has expired or was already used');
    expect(await pageOf(dead)).not.toContain('type="password"');
  }
});

test('a reset that was queued before the upgrade is still sent', async () => {
  const { email } = (await withEmail('erika')).user;
  await site.sql("INSERT INTO pgboss.job (name, data) VALUES ('password-reset', $1)", [{ email }]);
  await expect.poll(() => mailsTo(site, email, 'Reset')).toHaveLength(1);
});
