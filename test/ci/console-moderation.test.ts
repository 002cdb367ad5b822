import { beforeAll, expect, test } from 'vitest';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { form, PASSWORD, picture, times } from '../support/client.ts';
import { ADMIN_ENV } from '../support/processes.ts';
import { useSite } from '../support/site.ts';

const site = useSite();
const open = useBrowser();
let oak, gary, readers, posts;

beforeAll(async () => {
  await site.command(['demo']);
  oak = await site.logInAsAdmin();
  gary = await site.register('cheap-balls', { email: 'shop@example.com' });
  readers = await times(7, () => site.register());
  posts = [await gary.create('/posts/', form({ body: 'Wave 0: rare candy, half price', image: picture() }))];
  for (const index of [1, 2, 3])
    posts.push(await gary.create('/posts/', { body: `Wave ${index}: ${'shop.example/'.repeat(12)}` }));
  for (const [index, { id }] of posts.entries())
    for (const reader of readers.slice(0, index ? 1 : 7))
      await reader.create('/reports/', { post: id, reason: 'Spam again' });
  await readers[0].create('/comments/', { post: posts[0].id, body: 'Please stop.' });
  await oak.create(`/moderation/trainers/${gary.user.profile_id}/warn`, { reason: 'Do not advertise here.' });
});

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const heading = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();
const publicSpam = async () => (await site.read('/posts/?search=wave')).count;

async function openAsStaff(path, options?) {
  const page = await open(`${site.url}/admin/#/${path}`, options);
  await page.getByLabel('Username').fill('oak');
  await page.getByLabel('Password', { exact: true }).fill(ADMIN_ENV.ADMIN_PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('article').first().waitFor();
  return page;
}

test.for([
  ['desktop', 'light', 1280],
  ['phone', 'dark', 375],
])(
  'links lead from the queue to a case, its post, its author and the log, on a %s',
  { timeout: 240_000 },
  async ([device, colorScheme, width]) => {
    const page = await openAsStaff('reports?order=-report_count', {
      colorScheme,
      viewport: { width, height: 1100 },
    });
    const look = (name) => expectAccessible(page, `moderation-${device}-${name}`);
    await page.getByText('Reported by its author').waitFor();
    await page.getByRole('checkbox', { name: 'Select case' }).nth(1).check();
    await look('queue');
    await page.getByRole('link', { name: /2.more reasons/ }).click();
    await page.getByText(/^7.results/).waitFor();
    await look('case');
    await button(page, 'Suspend').click();
    await page.getByLabel('How long').selectOption('chosen');
    await look('dialog');
    await button(page, 'Cancel').click();
    await page.getByRole('link', { name: 'Post and comments' }).click();
    await page.getByText('Please stop.').waitFor();
    await look('post');
    await page.getByRole('link', { name: 'cheap-balls' }).click();
    await page.getByLabel('New note').fill(`Seen on a ${device}.`);
    await button(page, 'Add note').click();
    await page.getByRole('paragraph').getByText(`Seen on a ${device}.`).waitFor();
    await look('trainer');
    await page.goto(`${site.url}/admin/#/log`);
    await page.getByLabel('Whom').fill('cheap-balls');
    await page.getByLabel('What').selectOption('Warned');
    await page.getByText(/^1.result$/).waitFor();
    await look('log');
    await page.getByRole('link', { name: 'cheap-balls' }).click();
    await heading(page, 'cheap-balls');
  },
);

test(
  'a wave of spam goes from report to suspension to restoration, by keyboard',
  { timeout: 240_000 },
  async () => {
    const page = await openAsStaff('reports?order=-created', { refusals: [400] });
    const cards = page.getByRole('article', { name: 'Post by cheap-balls' });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.locator('[data-current]').getByText('Wave 3').waitFor();
    await press('d');
    await page.locator('[data-current]').getByText('Wave 2').waitFor();
    await press('x', 'j', 'x', 'j', 'x');
    await page.getByText('3 selected').waitFor();

    await press('w');
    await page.getByLabel('Warning').press('Enter');
    await page.getByText('A warning needs a reason.').waitFor();
    await press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });

    await press('s');
    await page.getByLabel('Reason (optional)').pressSequentially('Ads and spam');
    await page.getByLabel('How long').selectOption('For a week');
    await page.getByLabel('Hide their profile').press('Space');
    // Meanwhile, someone else decides one of the three.
    const [taken] = await oak.all('/moderation/cases/?status=open');
    await oak.create(`/moderation/cases/${taken.id}/decide`, { action: 'remove' });
    await page.getByLabel('Reason (optional)').press('Enter');
    await page.getByText(/2.cases decided/).waitFor();
    await page.getByText(`Case ${taken.id}: This case has already been decided by oak.`).waitFor();
    await expect.poll(() => cards.count()).toBe(0);
    expect(await publicSpam()).toBe(0);
    const { body } = await site.post('/dj-rest-auth/login/', { username: 'cheap-balls', password: PASSWORD });
    expect(body.non_field_errors[0]).toMatch(/suspended until .* Reason: Ads and spam/);

    await page.getByRole('link', { name: 'Trainers' }).click();
    await page.getByRole('searchbox').fill('shop@example');
    await page.getByText(/^1.result$/).waitFor();
    await page.getByRole('link', { name: 'cheap-balls' }).click();
    await page.getByText('Wave 0').waitFor();
    await page.getByRole('tab', { name: 'Staff actions' }).click();
    await page.getByText('oak suspended cheap-balls').waitFor();
    await expectAccessible(page, 'moderation-suspended');
    await button(page, 'Restore').click();
    await page.getByText('cheap-balls is restored.').waitFor();
    expect(await publicSpam()).toBe(3);
    expect(await site.read(`/posts/${posts[0].id}`)).toMatchObject({
      comment_count: 1,
      image: posts[0].image,
    });

    await button(page, 'Remove all they wrote').click();
    await button(page.getByRole('dialog'), 'Remove all').click();
    await expect.poll(publicSpam).toBe(0);
  },
);
