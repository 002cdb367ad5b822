import { expect, test } from 'vitest';
import { screenshot, useBrowser } from '../support/browser.ts';
import { resetLink } from '../support/mailbox.ts';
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
