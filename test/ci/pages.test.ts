import { expect, test } from 'vitest';
import { screenshot, useBrowser } from '../support/browser.ts';
import { PASSWORD } from '../support/client.ts';
import { resetLink } from '../support/mailbox.ts';
import { ROOT } from '../support/processes.ts';
import { useSite } from '../support/site.ts';

const site = useSite();
const open = useBrowser();

test('the page that a reset link opens explains a refusal, then sets the password', async () => {
  await site.register('ash', { email: 'ash@example.com' });
  const page = await open((await resetLink(site, 'ash@example.com')).link, {
    refusals: [400],
    viewport: { width: 390, height: 700 },
  });
  const submit = async (password, answer) => {
    for (const label of ['New password', 'The same again']) await page.getByLabel(label).fill(password);
    await page.getByRole('button').click();
    await page.getByText(answer).waitFor();
  };
  await submit('password123', 'too common');
  await screenshot(page, 'reset-page');
  await submit('Rival-Eevee-77', 'has been saved');
  expect((await site.logIn('ash', 'Rival-Eevee-77')).user.username).toBe('ash');
});

test('Swagger UI logs in and uploads a picture, asking no other host', async () => {
  await site.register('misty');
  const page = await open(`${site.url}/docs`);
  const execute = async (operationId, fill) => {
    const operation = page.locator(`[id$="-${operationId}"]`);
    await operation.locator('.opblock-summary-control').click();
    await operation.getByRole('button', { name: 'Try it out' }).click();
    await fill(operation);
    await operation.getByRole('button', { name: 'Execute' }).click();
    return operation.locator('.live-responses-table tbody .response-col_status').innerText();
  };
  const credentials = JSON.stringify({ username: 'misty', password: PASSWORD });
  expect(await execute('Auth_login', (operation) => operation.locator('textarea').fill(credentials))).toBe(
    '200',
  );
  const photo = `${ROOT}test/fixtures/images/landscape.jpg`;
  expect(
    await execute('Posts_create', (operation) => operation.locator('input[type=file]').setInputFiles(photo)),
  ).toBe('201');
  await screenshot(page, 'swagger');
  expect((await site.read('/posts/?has_image=1')).results).toMatchObject([{ owner: 'misty' }]);
});
