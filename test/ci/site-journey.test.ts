import { expect, test } from 'vitest';
import { expectAccessible } from '../support/browser.ts';
import { PASSWORD } from '../support/client.ts';
import { ROOT } from '../support/processes.ts';
import { useSite } from '../support/site.ts';
import {
  button,
  chooseFile,
  csv,
  field,
  heading,
  link,
  markedOn,
  press,
  slot,
  type,
  useTrainersSite,
} from './trainers-site.ts';

const site = useSite();
const open = useTrainersSite(site);

const goTo = (page, section) => press(link(page.getByRole('navigation', { name: 'Main' }), section));
const isSaved = (page, tally) => page.getByText(RegExp(`^${tally}$`)).waitFor();

async function signUp(username) {
  const page = await open('/', { refusals: [400] });
  await press(link(page, 'Sign up'));
  await type(field(page, 'Username'), username);
  await type(field(page, 'Password'), PASSWORD);
  await type(field(page, 'The password again'), `${PASSWORD}?`);
  await page.keyboard.press('Enter');
  await page.getByRole('alert').filter({ hasText: 'passwords differ' }).waitFor();
  await type(field(page, 'The password again'), PASSWORD);
  await page.keyboard.press('Enter');
  await heading(page, 'Your collection').waitFor();
  return page;
}

async function importAndCatch(page) {
  await press(button(page, 'New tracker'));
  await press(field(page, 'Pokédex'), 'R');
  await press(button(page, 'Start tracking'));
  await isSaved(page, '0 of 151 caught');
  await chooseFile(button(page, 'Import'), csv('Name,Caught\nPikachu,yes\nEevee,no\nMew,yes'));
  await page.getByText('2 to add').waitFor();
  await press(button(page, 'Import this file'));
  await isSaved(page, '2 of 151 caught');

  await press(slot(page, 'Bulbasaur'), 'Space');
  for (const key of ['ArrowRight', 'ArrowRight', 'Shift+Space', 'ArrowDown', 'Enter'])
    await page.keyboard.press(key);
  await isSaved(page, '6 of 151 caught');
  for (const key of ['Control+z', 'n']) await page.keyboard.press(key);
  await type(field(page, 'Note'), 'Still a Wartortle');
  await press(button(page, 'Save note'));
  await page.locator('.tile:focus[title="Blastoise: Still a Wartortle"]').waitFor();
  await press(button(page.getByRole('group', { name: 'Box 6' }), 'Clear this box'));
  await isSaved(page, '4 of 151 caught');
  await page.reload();
  await expect.poll(() => markedOn(page)).toEqual(['Bulbasaur', 'Ivysaur', 'Venusaur', 'Pikachu']);
}

async function prepareToTrade(page, { wants, offers, friendCode }) {
  for (const [list, name] of [
    ['want', wants],
    ['offer', offers],
  ]) {
    await goTo(page, 'Trades');
    await press(link(page, `Change what you ${list}`));
    await type(field(page, 'Find a Pokémon'), name);
    await expect.poll(() => page.locator('.box .tile').count()).toBe(1);
    await press(slot(page, name));
    await isSaved(page, '1 +(wanted|for trade)');
  }
  await goTo(page, 'Trades');
  await type(field(page, 'Your friend code'), friendCode);
  await page.keyboard.press('Enter');
  await page.getByText('Your friend code is saved.').waitFor();
}

async function postWithPicture(page, words) {
  await goTo(page, 'Home');
  await type(field(page, 'What happened on your journey?'), words);
  await page.reload();
  expect(await field(page, 'What happened on your journey?').inputValue()).toBe(words);
  await press(button(page, 'Picture'));
  await chooseFile(button(page, 'Choose a picture'), `${ROOT}test/fixtures/images/landscape.jpg`);
  await page.getByAltText('Preview').waitFor();
  await type(field(page, 'Describe the picture'), 'Route 1');
  await expectAccessible(page, 'site-composer');
  await press(button(page, 'Post'));
  await expect
    .poll(() => page.getByAltText('Route 1').evaluate((image) => image.naturalWidth))
    .toBeGreaterThan(0);
  await page.reload();
  expect(await field(page, 'What happened on your journey?').inputValue()).toBe('');
}

test(
  'two trainers go from signing up to a completed trade, by keyboard alone',
  { timeout: 400_000 },
  async () => {
    const [red, leaf] = [await signUp('red'), await signUp('leaf')];
    await importAndCatch(red);

    await goTo(leaf, 'Trainers');
    await press(button(leaf.getByRole('article', { name: 'red' }), 'Follow'));
    await link(red, 'Notifications, 1 unread').waitFor();
    await goTo(leaf, 'Home');
    await leaf.getByText('Your feed is quiet').waitFor();

    const words = 'Look, @leaf: <img src=x onerror=alert(1)> <b>bold</b>';
    await postWithPicture(red, words);
    await press(leaf.getByRole('button', { name: /^1\snew post$/ }));
    await leaf.getByText(words).waitFor();
    await press(link(leaf, 'Notifications, 1 unread'));
    await press(leaf.getByRole('link', { name: 'red mentioned you' }));
    await link(leaf, 'Notifications').waitFor();
    await press(leaf.getByRole('button', { name: /^0\slikes$/ }));
    await type(field(leaf, 'Your comment'), 'Lovely view');
    await press(button(leaf, 'Comment'));
    await leaf.getByRole('article', { name: 'A comment by leaf' }).waitFor();
    await link(red, 'Notifications, 3 unread').waitFor();

    await prepareToTrade(red, { wants: 'Staryu', offers: 'Oddish', friendCode: 'SW-1111-1111-1111' });
    await prepareToTrade(leaf, { wants: 'Oddish', offers: 'Staryu', friendCode: 'SW-2222-2222-2222' });
    await leaf.getByText('Two-way match').waitFor();
    await press(link(red, 'Offers'));
    await press(button(leaf, 'Make an offer'));
    await type(field(leaf, 'Message'), 'Deal?');
    await expectAccessible(leaf, 'site-offer');
    await press(button(leaf, 'Send offer'));
    await red.getByText('“Deal?”').waitFor();
    expect(await red.getByText('SW-2222-2222-2222').count()).toBe(0);
    await press(button(red, 'Accept'));
    await red.getByText('SW-2222-2222-2222').waitFor();
    await leaf.getByText('SW-1111-1111-1111').waitFor();
    await press(button(red, 'We have traded'));
    await red.getByText('You have confirmed the trade.').waitFor();
    await press(button(leaf, 'We have traded'));
    for (const page of [red, leaf]) {
      await page.getByText('No offer is under way').waitFor();
      await expect
        .poll(() => page.getByRole('region', { name: 'You want' }).innerText())
        .toContain('Nothing yet.');
      await press(link(page, 'Past'));
      await page.getByText('Completed', { exact: true }).waitFor();
    }
    const profiles = await site.all('/profiles/');
    expect(profiles.find(({ owner }) => owner === 'red')).toMatchObject({
      pokemon: expect.arrayContaining([120]),
      for_trade: [],
      trade_count: 1,
    });
    expect(profiles.find(({ owner }) => owner === 'leaf')).toMatchObject({
      pokemon: [43],
      for_trade: [],
      trade_count: 1,
    });

    await press(button(red, 'Your account'));
    await press(button(red, 'Log out'));
    await heading(red, 'Log in').waitFor();
  },
);
