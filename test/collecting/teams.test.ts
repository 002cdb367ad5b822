import { Dex } from '@pkmn/dex';
import { Teams } from '@pkmn/sets';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { form, PASSWORD, times } from '../support/client.ts';
import { useSite } from '../support/site.ts';

const site = useSite();
let ash;
beforeAll(async () => (ash = await site.register()));

const newTeam = (paste, owner = ash, title = 'Mine') => owner.create('/teams/', { title, paste });
const memberOf = async (paste) => (await newTeam(paste)).members[0];
const exportOf = async ({ id }) => (await site.get(`/teams/${id}/export`)).bytes.toString();
const spread = (hp, attack, defense, special_attack, special_defense, speed) => ({
  hp,
  attack,
  defense,
  special_attack,
  special_defense,
  speed,
});
const typesIn = (counts) => Object.fromEntries(Object.entries(counts).filter(([, count]) => count));

const GARCHOMP = `Chompy (Garchomp) (F) @ Choice Scarf
Ability: Rough Skin
Shiny: Yes
Tera Type: Steel
EVs: 252 Atk / 4 SpD / 252 Spe
Jolly Nature
IVs: 0 SpA
- Earthquake
- Swords Dance`;

test('a paste becomes members with stats, and the team has matchups', async () => {
  const team = await newTeam(`${GARCHOMP}\n\nShedinja\nLevel: 50\n- Night Shade`);
  expect(team.members).toMatchObject([
    {
      ...{ pokemon: 445, nickname: 'Chompy', gender: 'F', item: 'Choice Scarf', ability: 'Rough Skin' },
      ...{
        nature: 'Jolly',
        level: 100,
        shiny: true,
        tera_type: 'steel',
        moves: ['Earthquake', 'Swords Dance'],
      },
      evs: spread(0, 252, 0, 0, 4, 252),
      ivs: spread(31, 31, 31, 0, 31, 31),
      stats: spread(357, 359, 226, 148, 207, 333),
    },
    { pokemon: 292, nickname: null, item: null, stats: spread(1, 110, 65, 50, 50, 60) },
  ]);
  expect(typesIn(team.weaknesses)).toEqual({
    ice: 1,
    dragon: 1,
    fairy: 1,
    flying: 1,
    rock: 1,
    ghost: 1,
    fire: 1,
    dark: 1,
  });
  expect(team.resistances).toMatchObject({ electric: 1, poison: 2, water: 0 });
  expect(typesIn(team.coverage)).toEqual({ poison: 1, rock: 1, steel: 1, fire: 1, electric: 1 });
});

test.for([
  ['Arceus-Ground\n- Judgment', 'electric'],
  ['Lapras\n- Freeze-Dry', 'water'],
  ['Ogerpon-Wellspring\n- Ivy Cudgel', 'fire'],
  ['Unown\nIVs: 30 Atk / 30 Def\n- Hidden Power', 'dragon'],
])('%j covers %s', async ([paste, type]) => {
  expect((await newTeam(paste)).coverage[type]).toBe(1);
});

test.for([
  ['a byte order mark, CRLF and trailing spaces', `\ufeff${GARCHOMP.replaceAll('\n', '  \r\n')}\r\n\r\n`],
  ['no-break spaces', GARCHOMP.replaceAll(' ', '\u00a0')],
  ['a header', `=== [gen9ou] Folder/Sand ===\n\n${GARCHOMP}`],
  ['lower case', GARCHOMP.toLowerCase().replace('chompy', 'Chompy')],
  ['upper case', GARCHOMP.toUpperCase().replace('CHOMPY', 'Chompy')],
  ['doubled line breaks', GARCHOMP.replaceAll('\n', '\n\n')],
  [
    'older words',
    GARCHOMP.replace('Ability', 'Trait')
      .replace('SpD', 'SDef')
      .replace('Spe', 'Spd')
      .replace('Nature', 'Nature (+Spd, -SAtk)'),
  ],
])('a paste may have %s', async ([, paste]) => {
  expect((await newTeam(paste)).members).toEqual([await memberOf(GARCHOMP)]);
});

test.for([
  ['Raichu-Alola', { pokemon: 10100, types: ['electric', 'psychic'] }],
  ['Alolan Raichu', { pokemon: 10100, species: 'Raichu-Alola' }],
  ['Charizard (Mega X)', { pokemon: 10034, nickname: null }],
  ['Gastrodon-East', { pokemon: 423, species: 'Gastrodon-East', look: 'east' }],
  ['Indeedee (F)', { species: 'Indeedee-F', gender: 'F' }],
  ['Unown (F)', { species: 'Unown' }],
  ['Type: Null @ Eviolite', { pokemon: 772, item: 'Eviolite' }],
  ['Zap (the 2nd) (Pikachu) (M)', { pokemon: 25, nickname: 'Zap (the 2nd)', gender: 'M' }],
  ['-Zap- (Pikachu)', { pokemon: 25, nickname: '-Zap-' }],
  ['Mew (Ditto)', { pokemon: 132, nickname: 'Mew' }],
  ['Calyrex-Ice\n\nAbility: As One (Glastrier)', { ability: 'As One (Glastrier)' }],
  ['Mew\n- Hidden Power [Fire]', { moves: ['Hidden Power Fire'], ivs: spread(31, 30, 31, 30, 31, 30) }],
  ['Mew\n- Frustration', { happiness: 0 }],
])('%j is read', async ([paste, member]) => {
  expect((await newTeam(paste)).members).toMatchObject([member]);
});

test.for([
  ['\n\nGarchmop', /^Line 3: .*Did you mean Garchomp\?/],
  ['Mew @ Leftover', /^Line 1: .*Did you mean Leftovers\?/],
  ['Mew\r\nAbility: Syncronize', /^Line 2: .*Did you mean Synchronize\?/],
  ['Mew\n- Earthquack', /^Line 2: .*Did you mean Earthquake\?/],
  ['Mew\nJoly Nature', /^Line 2: .*Did you mean Jolly\?/],
  ['Mew\nTera Type: Stelar', /^Line 2: .*Did you mean Stellar\?/],
  ['Mew\nAbilty: Static', /^Line 2: .*Did you mean "Ability: Static"\?/],
  ['Mew\nSurf', /^Line 2: .*Did you mean "- Surf"\?/],
  ['Mew\nmy favourite', /^Line 2: .*means nothing/],
  ['Mew\n- Hidden Power [Fairy]', /^Line 2: No move/],
  ['Mew\nEVs: 253 HP', /^Line 2: .*0 to 252/],
  ['Mew\nEVs: -4 HP', /^Line 2: .*0 to 252/],
  ['Mew\nEVs: 252 HP / 252 Atk / 7 Def', /^Line 2: .*511/],
  ['Mew\nEVs: 4 HP / 4 HP', /^Line 2: .*twice/],
  ['Mew\nEVs: 252 Luck', /^Line 2: "252 Luck"/],
  ['Mew\nIVs: 32 Spe', /^Line 2: .*0 to 31/],
  ['Mew\nLevel: 0', /^Line 2: .*1 to 100/],
  ['Mew\nLevel: 5\nLevel: 6', /^Line 3: .*already/],
  ['Mew\nShiny: Maybe', /^Line 2: .*Yes or No/],
  ['Mew\n- Cut\n- Fly\n- Surf\n- Dig\n- Flash', /^Line 6: .*at most 4 moves/],
  ['Mew\n\n'.repeat(7), /^Line 13: .*at most 6/],
  ['- Surf', /^Line 1: .*must come before/],
  ['a|b (Mew)', /^Line 1: .*nickname/],
  ['a @ b (Mew)', /^Line 1: .*nickname/],
  ['Mew||leftovers|synchronize|surf|||||||', /^Line 1: .*packed/],
  ['=== A ===\nMew\n=== B ===\nMew', /^Line 3: Another team/],
  [' \n', /at least one/],
])('%j is refused', async ([paste, message]) => {
  const { status, body } = await ash.post('/teams/', { title: 'Bad', paste });
  expect([status, body]).toEqual([400, { paste: [expect.stringMatching(message)] }]);
});

test('every species and form that Showdown knows has its types and stats', async () => {
  // The catalogue's Minior is the one in its shell.
  const all = Dex.species.all().filter(({ num, name }) => num > 0 && name !== 'Minior');
  await times(Math.ceil(all.length / 6), async (index) => {
    const six = all.slice(index * 6, index * 6 + 6);
    const { members } = await newTeam(six.map(({ name }) => name).join('\n'));
    expect(members.map(({ species, types, stats }) => [species, types.join(), stats.attack])).toEqual(
      six.map(({ name, types, baseStats }) => [name, types.join().toLowerCase(), 2 * baseStats.atk + 36]),
    );
  });
});

test('@pkmn/sets reads an export as it reads the paste, and so does the API', async () => {
  const nameIn = (table) =>
    fc.constantFrom(
      ...table.all().flatMap(({ name, isNonstandard }) => (isNonstandard === 'CAP' ? [] : name)),
    );
  const maybe = (values, write) => fc.option(values.map(write), { nil: '', freq: 3 });
  const numbers = (min, max) => fc.oneof(fc.constant(max), fc.integer({ min, max }));
  const spreads = (max, maxLength) =>
    fc
      .uniqueArray(fc.tuple(numbers(0, max), fc.constantFrom('HP', 'Atk', 'Def', 'SpA', 'SpD', 'Spe')), {
        minLength: 1,
        maxLength,
        selector: ([, stat]) => stat,
      })
      .map((parts) => parts.map((part) => part.join(' ')).join(' / '));
  const species = fc.constantFrom(
    'Mew',
    'Type: Null',
    'Rotom-Wash',
    'Vivillon-Sun',
    'Flabébé'.normalize('NFD'),
    'Zygarde-10%',
  );
  const nickname = fc.string({ unit: fc.constantFrom(...'aZ()[]-:é雷🔥$&'), minLength: 1, maxLength: 8 });
  const move = fc.oneof(
    nameIn(Dex.moves),
    fc.constantFrom('Frustration', 'Hidden Power Ice', 'Hidden Power Dark'),
  );
  const member = fc.tuple(
    fc.oneof(
      species,
      fc.tuple(nickname, species).map(([nick, name]) => `${nick} (${name})`),
    ),
    maybe(fc.constantFrom('M', 'F'), (gender) => ` (${gender})`),
    maybe(nameIn(Dex.items), (item) => ` @ ${item}`),
    maybe(nameIn(Dex.abilities), (ability) => `\nAbility: ${ability}`),
    maybe(numbers(1, 100), (level) => `\nLevel: ${level}`),
    maybe(numbers(0, 255), (happiness) => `\nHappiness: ${happiness}`),
    maybe(numbers(0, 10), (level) => `\nDynamax Level: ${level}`),
    fc
      .subarray([
        'Shiny: Yes',
        'Gigantamax: Yes',
        'Pokeball: Moon Ball',
        'Hidden Power: Ice',
        'Tera Type: Stellar',
      ])
      .map((lines) => ['', ...lines].join('\n')),
    maybe(spreads(252, 2), (evs) => `\nEVs: ${evs}`),
    maybe(nameIn(Dex.natures), (nature) => `\n${nature} Nature`),
    maybe(spreads(31, 2), (ivs) => `\nIVs: ${ivs}`),
    fc.uniqueArray(move, { maxLength: 4 }).map((moves) => ['', ...moves].join('\n- ')),
  );
  const each = (value) => ({ hp: value, atk: value, def: value, spa: value, spd: value, spe: value });
  const setsIn = (text) =>
    Teams.importTeam(text).team.map((set) => ({
      level: 100,
      happiness: 255,
      dynamaxLevel: 10,
      evs: each(0),
      ivs: each(31),
      ...set,
    }));
  await fc.assert(
    fc.asyncProperty(fc.array(member, { minLength: 1, maxLength: 6 }), async (members) => {
      const paste = members.map((parts) => `${parts.join('')}\n\n`).join('');
      const team = await newTeam(paste);
      const exported = await exportOf(team);
      expect(setsIn(exported)).toEqual(setsIn(paste));
      expect((await ash.ok('PATCH', `/teams/${team.id}`, { paste: exported })).members).toEqual(team.members);
    }),
    { seed: 15, numRuns: 60 },
  );
});

test('a reader learns which members they have not caught', async () => {
  const misty = await site.register();
  await misty.ok('PATCH', misty.profile, { pokemon: [6, 26, 10103] });
  const { id } = await newTeam('Charizard-Mega-X\nRaichu-Alola\nVulpix\nVulpix-Alola\nMew\nMew');
  expect((await misty.read(`/teams/${id}`)).not_caught).toEqual([10100, 151]);
  expect((await misty.read('/teams/')).results[0].not_caught).toEqual([10100, 151]);
  expect((await site.read(`/teams/${id}`)).not_caught).toBeNull();
});

test('teams are searched, filtered and ordered, and follow their edits', async () => {
  const brock = await site.register();
  const rain = await newTeam('雨 (Pelipper)\nRotom-Wash', brock, 'Drizzle');
  await newTeam('Rotom', brock, 'Attic');
  const titles = async (query) =>
    (await site.all(`/teams/?owner__profile=${brock.user.profile_id}&${query}`)).map(({ title }) => title);
  expect(await titles('ordering=-title&page_size=1')).toEqual(['Drizzle', 'Attic']);
  expect(await titles('pokemon=479')).toEqual(['Attic', 'Drizzle']);
  for (const query of [
    'pokemon=rotom-wash',
    'search=drizz+pelipper',
    'search=雨',
    'search=rotom&pokemon=279',
  ])
    expect(await titles(query)).toEqual(['Drizzle']);
  expect((await brock.patch(`/teams/${rain.id}`, { title: 'Lost', paste: 'Nobody' })).status).toBe(400);
  expect(await brock.read(`/teams/${rain.id}`)).toEqual(rain);
  await brock.ok('PATCH', `/teams/${rain.id}`, { paste: 'Onix' });
  expect([await titles('pokemon=pelipper'), await titles('search=onix')]).toEqual([[], ['Drizzle']]);
});

test('a team is exported with its account, removed after a report, and deleted with its account', async () => {
  const [gary, oak] = [await site.register(), await site.logInAsAdmin()];
  const [rude, kept] = [await newTeam('Loser (Eevee)', gary, 'Rude'), await newTeam('Eevee', gary)];
  const files = unzipSync((await gary.get('/account/export')).bytes);
  expect(strFromU8(files['teams.json'])).toContain('Loser (Eevee)');
  const report = await ash.create('/reports/', { team: rude.id, reason: 'Rude' });
  expect(await oak.create(`/moderation/reports/${report.id}/remove`)).toMatchObject({
    content: 'Rude\nLoser (Eevee)',
  });
  expect((await site.get(`/teams/${rude.id}`)).status).toBe(404);
  await gary.ok('DELETE', '/account', { password: PASSWORD });
  expect((await site.get(`/teams/${kept.id}/export`)).status).toBe(404);
});

test("a post can show one of its author's teams, and outlives it", async () => {
  const [mine, theirs] = [await newTeam('Mew'), await newTeam('Mew', await site.register())];
  const post = await ash.create('/posts/', form({ body: 'My team', team: mine.id }));
  const path = `/posts/${post.id}`;
  const teamAfter = async (method, body) => (await ash.ok(method, path, body)).team;
  expect([post.team, await teamAfter('PUT', { body: 'Edited' })]).toEqual([mine.id, mine.id]);
  for (const team of [theirs.id, 999_999, 'mine'])
    expect(await ash.patch(path, { team })).toMatchObject({
      status: 400,
      body: { team: [expect.any(String)] },
    });
  for (const none of [{ team: null }, form({ team: '' })])
    expect([await teamAfter('PATCH', none), await teamAfter('PATCH', { team: mine.id })]).toEqual([
      null,
      mine.id,
    ]);
  await ash.ok('DELETE', `/teams/${mine.id}`);
  expect(await site.read(path)).toMatchObject({ body: 'Edited', team: null });
});

test("PostgreSQL's upkeep can run the functions in the teams' indexes", async () => {
  const { id } = await newTeam('霧 (Mew)');
  await site.sql('ANALYZE teams; REINDEX TABLE teams');
  expect((await site.read('/teams/?search=霧')).results).toMatchObject([{ id }]);
});
