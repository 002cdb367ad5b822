import { expect, test } from 'vitest';
import { expectAccessible } from '../support/browser.ts';
import { useSite } from '../support/site.ts';
import { button, csv, field, markedOn, slot, useTrainersSite } from './trainers-site.ts';

const site = useSite();
const open = useTrainersSite(site);

async function openTracker(options?) {
  const trainer = await site.register();
  const { id } = await trainer.create('/trackers/', { title: 'Kanto', dex: 'red-blue' });
  const page = await open(`/trackers/${id}`, { as: trainer.user.username, ...options });
  await slot(page, 'Bulbasaur').waitFor();
  const stored = async () =>
    (await trainer.all(`/trackers/${id}/entries`))
      .filter(({ caught }) => caught)
      .map(({ pokemon }) => pokemon);
  return { page, stored, id };
}

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

test('a click, a range and a whole box are saved, and undone in turn', async () => {
  const { page, stored, id } = await openTracker();
  await slot(page, 'Nidoran♀').click();
  await expect.poll(stored).toEqual([29]);
  await slot(page, 'Nidorino').click({ modifiers: ['Shift'] });
  await expect.poll(stored).toEqual(range(29, 33));
  await button(page.getByRole('group', { name: 'Box 1' }), 'Mark this box').click();
  await expect.poll(stored).toEqual(range(1, 33));
  await button(page, 'Undo').click();
  await expect.poll(stored).toEqual(range(29, 33));
  await button(page, 'Undo').click();
  await expect.poll(stored).toEqual([29]);
  expect(await markedOn(page)).toEqual(['Nidoran♀']);

  await page.getByText('Missing', { exact: true }).click();
  await expect.poll(() => page.locator('.box .tile').count()).toBe(150);
  await button(page, 'Progress').click();
  expect(await page.getByRole('region', { name: 'Progress' }).innerText()).toMatch(
    /Gen 1\s+1 \/ 151[^]*Poison\s+1 \/ 33/,
  );

  const visitor = await open(`/trackers/${id}`);
  await slot(visitor, 'Pikachu').click();
  await visitor.getByRole('dialog', { name: 'Pikachu' }).waitFor();
  expect(await markedOn(visitor)).toEqual(['Nidoran♀']);
});

test('a catch shows before it is saved, and only the one that fails is taken back', async () => {
  const { page, stored } = await openTracker({ refusals: [503] });
  let refuse;
  await page.route(
    '**/entries',
    (route) => void (refuse = () => route.fulfill({ status: 503, json: { detail: 'The server is busy.' } })),
    { times: 1 },
  );
  await slot(page, 'Squirtle').click();
  await slot(page, 'Pikachu').click();
  expect([await markedOn(page), await stored()]).toEqual([['Squirtle', 'Pikachu'], []]);
  await expect.poll(() => refuse).toBeDefined();
  await refuse();
  await page
    .getByRole('alert')
    .filter({ hasText: /Squirtle was not saved.*The server is busy/ })
    .waitFor();
  await expect.poll(stored).toEqual([25]);
  expect(await markedOn(page)).toEqual(['Pikachu']);
});

test('a dropped file that the server is unsure of is imported only after a column is chosen', async () => {
  const { page, stored } = await openTracker({ refusals: [400], viewport: { width: 375, height: 800 } });
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'dex.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { bubbles: true, dataTransfer }));
  }, 'Numer,Stworek,Złapany\n25,Pikachu,tak\n133,Eevee,\n151,Mew,\n1,Bulbasaur,x');
  await page.getByText('Nothing was imported yet').waitFor();
  expect(await button(page, 'Import this file').isDisabled()).toBe(true);
  await expectAccessible(page, 'site-import-unsure');
  await field(page.getByRole('dialog'), 'Caught').selectOption({ label: '3 · Złapany' });
  await page.getByText('2 to add').waitFor();
  expect(await stored()).toEqual([]);
  await button(page, 'Import this file').click();
  await expect.poll(() => markedOn(page)).toEqual(['Bulbasaur', 'Pikachu']);
  expect(await stored()).toEqual([1, 25]);
});

test('a list is marked, replaced from a file and exported as a tracker is', async () => {
  const trainer = await site.register();
  const { username, profile_id } = trainer.user;
  const page = await open(`/trainers/${profile_id}/lists/shiny`, { as: username });
  const stored = async () => (await trainer.read(trainer.profile)).shiny;
  await slot(page, 'Charmander').click();
  await expect.poll(stored).toEqual([4]);
  await page.locator('input[type=file]').setInputFiles(csv('Ponyta\nGyarados'));
  await page.getByText('Replace it all').click();
  await page.getByText('1 to remove').waitFor();
  await button(page.getByRole('dialog'), 'Import this file').click();
  await expect.poll(() => markedOn(page)).toEqual(['Ponyta', 'Gyarados']);
  expect(await stored()).toEqual([77, 130]);
  const download = page.waitForEvent('download');
  await page.getByText('Export', { exact: true }).click();
  await page.getByText('Plain text').click();
  expect((await (await (await download).createReadStream()).toArray()).join('')).toMatch(
    /Ponyta\s+Gyarados/i,
  );
});
