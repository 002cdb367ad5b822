import { expect, test } from 'vitest';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { PASSWORD } from '../support/client.ts';
import { confirmationLink, linkIn, nthMail } from '../support/mailbox.ts';
import { ADMIN_ENV } from '../support/processes.ts';
import { newSiteEnv, startSite, useSite } from '../support/site.ts';
import { codeOf } from '../support/two-step.ts';

const site = useSite();
const open = useBrowser();
const NEW = 'Rival-Eevee-77';
const PHONE = { viewport: { width: 390, height: 760 }, colorScheme: 'dark' };

const click = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const see = (page, text) => page.getByText(text).first().waitFor();

/** Fills in the fields by their labels, and sends the form by keyboard. */
async function submit(scope, values) {
  const fields = Object.keys(values).map((label) =>
    scope.getByLabel(label, { exact: true }).and(scope.locator('input')),
  );
  for (const [index, value] of Object.values(values).entries()) await fields[index].fill(value);
  await fields.at(-1).press('Enter');
}

async function setUpTwoStep(page, password, name) {
  await click(page, 'Set up two-step login');
  await submit(page, { 'Your password': password });
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('img', { name: 'QR code' }).waitFor();
  const secret = (await dialog.locator('code').textContent()).replaceAll(' ', '');
  await submit(page, { Code: 'wrong' });
  await see(page, 'This code is wrong');
  await expectAccessible(page, `${name}-qr`);
  await submit(page, { Code: codeOf(secret) });
  await see(page, 'Your recovery codes');
  await expectAccessible(page, `${name}-codes`);
  const codes = await dialog.locator('code').allTextContents();
  await click(page, 'I have kept them');
  return { secret, codes };
}

test.for([
  ['app/login', {}],
  ['admin/', PHONE],
])('a password is recovered from %s, and the used link says so', async ([path, options]) => {
  const email = `${path.slice(0, 3)}@example.com`;
  const { user } = await site.register(undefined, { email });
  const page = await open(`${site.url}/${path}`, { refusals: [400], ...options });
  await click(page, 'Forgot your password?');
  await submit(page, { Email: email });
  await see(page, 'on its way');
  await expectAccessible(page, `forgot-${path.slice(0, 3)}`);

  await page.goto(linkIn(await nthMail(site, email, 'Reset')).link);
  await submit(page, { 'New password': 'password123', 'The same again': 'password123' });
  await see(page, 'too common');
  await expectAccessible(page, `reset-${path.slice(0, 3)}`);
  await submit(page, { 'New password': NEW, 'The same again': NEW });
  await see(page, 'has been saved');
  await site.logIn(user.username, NEW);

  await page.reload();
  await see(page, 'has expired or was already used');
  expect(await page.locator('[type=password]').count()).toBe(0);
  await expectAccessible(page, `reset-used-${path.slice(0, 3)}`);
  await submit(page, { Email: email });
  await nthMail(site, email, 'Reset', 2);
});

test('a trainer claims an address from a stranger, and confirms it', async () => {
  const email = 'dawn@example.com';
  await site.register('jessie', { email });
  await site.register('dawn');
  const page = await open(`${site.url}/app/settings/account`, { refusals: [400], ...PHONE });
  await submit(page, { Username: 'dawn', Password: PASSWORD });
  await submit(page, { Email: email, 'Your password': PASSWORD });
  await see(page, 'Someone else entered this address');
  await expectAccessible(page, 'address-claimed');

  await page.goto((await confirmationLink(site, email, 2)).link);
  await see(page, '"dawn"');
  await expectAccessible(page, 'address-link');
  await click(page, 'Yes, confirm my address');
  await see(page, 'Your address is confirmed');
  await page.goto(`${site.url}/app/settings/account`);
  await see(page, 'This address is confirmed');
  expect(await page.getByLabel('Email').inputValue()).toBe(email);
});

test('a trainer sets up two-step login, logs in with a code, and switches it off', async () => {
  await site.register('misty');
  const page = await open(`${site.url}/app/settings/security`, { refusals: [400], ...PHONE });
  await submit(page, { Username: 'misty', Password: PASSWORD });
  const { secret, codes } = await setUpTwoStep(page, PASSWORD, 'two-step-site');
  await see(page, '10 recovery codes left');

  await page.context().clearCookies();
  await page.reload();
  await submit(page, { Username: 'misty', Password: PASSWORD });
  await submit(page, { Code: '000' });
  await see(page, 'This code is wrong');
  await expectAccessible(page, 'two-step-login');
  await submit(page, { Code: codeOf(secret, 1) });
  await click(page, 'Switch off two-step login');
  await submit(page, { 'Your password': PASSWORD, Code: codes[0] });
  await see(page, 'Set up two-step login');
  await expectAccessible(page, 'settings-security');
  expect((await site.logIn('misty')).user.has_two_step).toBe(false);
});

test('staff change their password and the rules of the site, which its pages then follow', async () => {
  const own = await startSite(await newSiteEnv());
  const elm = await own.register('elm');
  await own.sql("UPDATE users SET is_staff = true WHERE username = 'elm'");
  const page = await open(`${own.url}/admin/#/account`, { refusals: [400] });
  await submit(page, { Username: 'oak', Password: ADMIN_ENV.ADMIN_PASSWORD });
  await submit(page, {
    'Present password': ADMIN_ENV.ADMIN_PASSWORD,
    'New password': NEW,
    'The same again': NEW,
  });
  await see(page, 'Your password is changed');
  await setUpTwoStep(page, NEW, 'two-step-console');
  await see(page, '10 recovery codes left');
  await expectAccessible(page, 'console-account');

  await page.getByRole('link', { name: 'Site settings' }).click();
  await page.getByLabel('Anyone who confirms an address').check();
  await page.getByLabel('Staff need two-step login').check();
  await click(page, 'Save');
  await see(page, 'Saved.');
  await expectAccessible(page, 'console-settings');
  expect((await elm.get('/moderation/cases/')).status).toBe(403);

  const elms = await open(`${own.url}/admin/#/settings`, { refusals: [400], ...PHONE });
  await submit(elms, { Username: 'elm', Password: PASSWORD });
  await see(elms, 'Staff on this site need two-step login');
  await expectAccessible(elms, 'console-must-set-up');
  await setUpTwoStep(elms, PASSWORD, 'two-step-required');
  await see(elms, 'Who may sign up');
  await expectAccessible(elms, 'console-settings-phone');

  const ash = await open(`${own.url}/app/signup`);
  await submit(ash, {
    Username: 'ash',
    Email: 'ash@example.com',
    Password: PASSWORD,
    'The password again': PASSWORD,
  });
  await see(ash, 'Confirm your email address');
  await ash.goto((await confirmationLink(own, 'ash@example.com')).link);
  await click(ash, 'Yes, confirm my address');
  await see(ash, 'Your address is confirmed');
  await ash.getByRole('link', { name: 'Go to Pokébox' }).click();
  await submit(ash, { Username: 'ash', Password: PASSWORD });
  await ash.waitForURL(/\/app\/?$/);
});
