import { expect, test } from 'vitest';
import { expectAccessible, useBrowser } from '../support/browser.ts';
import { fakePokeApi, madeUpReplies } from '../support/fake-pokeapi.ts';
import { ADMIN_ENV } from '../support/processes.ts';
import { newSiteEnv, startSite, useSite } from '../support/site.ts';

const site = useSite();
const open = useBrowser();

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const input = (page, label) => page.getByLabel(label, { exact: true });
const heading = (page, name) => page.getByRole('heading', { name, exact: true, level: 1 }).waitFor();

async function openAsStaff(path, options?, { url } = site) {
  const page = await open(`${url}/admin/#/${path}`, options);
  await page.getByLabel('Username').fill(ADMIN_ENV.ADMIN_USERNAME);
  await page.locator('input[type=password]').fill(ADMIN_ENV.ADMIN_PASSWORD);
  await page.keyboard.press('Enter');
  return page;
}

async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) await input(page, label).fill(value);
}

test('staff find a Pokémon, mend a refused edit, see what they changed and undo it', async () => {
  const original = await site.read('/pokemon/6');
  const page = await openAsStaff('pokedex', { refusals: [400] });
  await page.getByRole('searchbox').fill('glurak');
  await page.getByRole('link', { name: 'Bulbasaur' }).waitFor({ state: 'hidden' });
  await page.getByRole('link', { name: 'Charizard', exact: true }).click();
  await heading(page, 'Charizard');

  await fill(page, { HP: '300', Height: '1.7', 'Picture address': 'nowhere' });
  await input(page, 'Second type').selectOption('fire');
  await button(page, 'Save').click();
  await page.getByRole('group', { name: 'Base stats' }).getByText('from 1 to 255').waitFor();
  const invalid = (labels) =>
    Promise.all(labels.map((label) => input(page, label).getAttribute('aria-invalid')));
  expect(await invalid(['HP', 'Height', 'Picture address', 'Second type'])).toEqual(Array(4).fill('true'));
  expect(await invalid(['Attack', 'Name'])).not.toContain('true');
  expect(await page.evaluate(() => document.activeElement.ariaInvalid)).toBe('true');
  await expectAccessible(page, 'pokedex-refused');

  await fill(page, {
    ...{ Name: 'Big Lizard', 'Name in links': 'big-lizard', HP: '99', Generation: '2' },
    ...{ Height: '17', Weight: '905', Description: '<b>Hot</b>', 'Ability 3': 'Tough Claws' },
    ...{ 'Picture address': 'https://example.com/6.png', 'Name in language de': 'Großechse' },
  });
  await input(page, 'Second type').selectOption('dragon');
  await input(page, 'Hidden ability').selectOption('Tough Claws');
  await button(page, 'Remove language fr').click();
  await page.reload();
  await page.getByText('unsaved draft').waitFor();
  await button(page, 'Save').click();
  await heading(page, 'Big Lizard');
  const edited = await site.read('/pokemon/6');
  expect(edited).toMatchObject({
    ...{ name: 'big-lizard', generation: 2, height: 17, weight: 905, description: '<b>Hot</b>' },
    ...{ types: ['fire', 'dragon'], stats: { ...original.stats, hp: 99 }, names: { de: 'Großechse' } },
    ...{ abilities: [...original.abilities, 'tough-claws'], hidden_ability: 'tough-claws' },
    sprite: 'https://example.com/6.png',
  });
  expect(edited.names.fr).toBeUndefined();
  const edits = page.getByRole('region', { name: 'Edits by staff' });
  expect(await edits.innerText()).toMatch(/Charizard\s+Big Lizard[^]*HP\s+78\s+99[^]*<b>Hot<\/b>/);
  expect(await edits.innerText()).not.toContain('Attack');

  await button(page, 'Undo edits').click();
  await button(page.getByRole('dialog'), 'Undo').click();
  await heading(page, 'Charizard');
  expect(await input(page, 'HP').inputValue()).toBe('78');
  expect(await site.read('/pokemon/6')).toEqual(original);
});

test('staff add a species and a form of it, and delete them in the right order', async () => {
  const page = await openAsStaff('pokedex/new', { refusals: [400, 409] });
  await button(page, 'Add').click();
  for (const message of ['Give a name', 'needs its types', 'needs all six'])
    await page.getByText(message).waitFor();
  const stats = ['HP', 'Attack', 'Defense', 'Sp. Attack', 'Sp. Defense', 'Speed'];
  await fill(page, { Name: 'Emberwyrm', ...Object.fromEntries(stats.map((stat) => [stat, '50'])) });
  await input(page, 'First type').selectOption('fire');
  await button(page, 'Add').click();
  await heading(page, 'Emberwyrm');

  await page.getByRole('link', { name: 'Add a form' }).click();
  await heading(page, 'Add a form of Emberwyrm');
  await fill(page, { Name: 'Mega Emberwyrm', Speed: '120' });
  await input(page, 'Lasts only for a battle').check();
  await button(page, 'Add').click();
  await heading(page, 'Mega Emberwyrm');
  const form = await site.read('/pokemon/20002');
  expect(form).toMatchObject({ species_id: 20001, types: ['fire'], total: 370, is_battle_only: true });

  const remove = async (id, name) => {
    await page.goto(`${site.url}/admin/#/pokedex/${id}`);
    await heading(page, name);
    await button(page, 'Delete').click();
    await button(page.getByRole('dialog'), 'Delete').click();
  };
  await remove(20001, 'Emberwyrm');
  await page.getByText('Delete its forms first').waitFor();
  await remove(20002, 'Mega Emberwyrm');
  await heading(page, 'Pokédex');
  await remove(20001, 'Emberwyrm');
  await heading(page, 'Pokédex');
  expect((await site.read('/pokemon/?is_added=true')).count).toBe(0);
});

test('a sync shows its progress, and its new species appear in the list', async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const api = await fakePokeApi(madeUpReplies(), (path) => path === 'pokemon/1030' && held);
  const own = await startSite({ ...(await newSiteEnv()), POKEAPI_URL: api.url });
  const page = await openAsStaff('pokedex', {}, own);
  await page.getByRole('searchbox').fill('future3');
  await page.getByText('Nothing matches').waitFor();
  await button(page, 'Sync now').click();
  await page.getByText(/Syncing: \d+ of 12/).waitFor();
  await page.getByRole('progressbar', { name: 'Sync progress' }).waitFor({ state: 'attached' });
  release(false);
  await page.getByText('Last synced').waitFor();
  expect(await page.getByRole('link', { name: 'Future3' }).getAttribute('href')).toBe('#/pokedex/1029');
});

test.for([
  ['desktop', 'light', 1280],
  ['phone', 'dark', 375],
])('the pages are accessible and fit a %s, in %s', async ([device, colorScheme, width]) => {
  const edit = { description: 'It stores electricity in its cheeks.', stats: { speed: 95 } };
  await (await site.logInAsAdmin()).ok('PATCH', '/pokemon/25', edit);
  const page = await openAsStaff('pokedex', { colorScheme, viewport: { width, height: 800 } });
  await page.getByRole('link', { name: 'Bulbasaur' }).waitFor();
  await expectAccessible(page, `pokedex-${device}-list`);
  await page.getByText('Edited', { exact: true }).click();
  await page.getByRole('link', { name: 'Pikachu', exact: true }).click();
  await heading(page, 'Pikachu');
  await expectAccessible(page, `pokedex-${device}-entry`);
  await page.goto(`${site.url}/admin/#/pokedex/new`);
  await heading(page, 'Add a species');
  await expectAccessible(page, `pokedex-${device}-new`);
});
