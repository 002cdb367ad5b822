import { expect, test } from 'vitest';
import { useSite } from '../support/site.ts';

const site = useSite();

test('there is the national Pokédex, and one for each generation', async () => {
  expect(
    (await site.all('/dexes/?page_size=3')).map(({ slug, generation, total }) => [slug, generation, total]),
  ).toEqual([
    ['national', null, 1025],
    ['red-blue', 1, 151],
    ['gold-silver', 2, 251],
    ['ruby-sapphire', 3, 386],
    ['diamond-pearl', 4, 493],
    ['black-white', 5, 649],
    ['x-y', 6, 721],
    ['sun-moon', 7, 807],
    ['sword-shield', 8, 664],
    ['scarlet-violet', 9, 733],
  ]);
});

test.for(['search=SWORD', 'generation=8'])('?%s finds Sword and Shield', async (query) => {
  expect((await site.read(`/dexes/?${query}`)).results).toMatchObject([{ slug: 'sword-shield' }]);
});

test('a Pokédex lists what its games can hold, under national numbers', async () => {
  const { entries, total } = await site.read('/dexes/sword-shield');
  expect(entries).toHaveLength(total);
  expect(entries.slice(11, 13)).toEqual([
    { number: 12, pokemon: 12, id: 12, name: 'butterfree', display_name: 'Butterfree' },
    { number: 25, pokemon: 25, id: 25, name: 'pikachu', display_name: 'Pikachu' },
  ]);
});

test.for(['orre', '%00', "x'y"])('%s is no Pokédex', async (slug) => {
  expect((await site.get(`/dexes/${slug}`)).status).toBe(404);
});

test("the list's count is not mistaken for a Pokédex's own total", async () => {
  expect((await site.read('/dexes/')).count).toBe(10);
});
