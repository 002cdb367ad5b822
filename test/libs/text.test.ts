import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { countCharacters, MAX_BYTES, MAX_LENGTH } from '#client';
import { migrate, reach } from '#database';
import { schema } from '../../dist/apps/api/src/schema.js';
import { fixture, form, PASSWORD } from '../support/client.ts';
import { query } from '../support/processes.ts';
import { newSiteEnv, startSite, useSite } from '../support/site.ts';

const CASES = JSON.parse(fixture('text.json'));
const FAMILY = '👨\u200d👩\u200d👧\u200d👦';
const site = useSite();
let ash;
let oak;
beforeAll(async () => {
  [ash, oak] = [await site.register('ash'), await site.logInAsAdmin()];
});

const found = (caller, path, search) => caller.all(`${path}?${new URLSearchParams({ search })}`);

describe('search', () => {
  async function finds(search, body) {
    const { id } = await ash.create('/posts/', { body });
    return (await found(site, '/posts/', search)).some((post) => post.id === id);
  }

  test.for(CASES.search)('$name', async ({ query: search, found: wanted, not_found }) => {
    for (const body of [...wanted, ...not_found])
      expect(await finds(search, body), body).toBe(wanted.includes(body));
  });

  test.for([
    ['ﾋｶ', 'ピカ', false],
    ['ピカ', 'ヒ゜カ', true],
    ['ㅋㅋ', '\uffbb\uffbb', true],
    ['100％', '100 Poké Balls', false],
    ['１００％', 'Sure, 100%', true],
    ['ゼニガメ，フシギダネ', 'フシギダネとゼニガメ', true],
    ['☀\ufe0e', '☀\ufe0f', true],
    ['1\u20e3', 'Number 1\ufe0f\u20e3', true],
    ['ℹ\ufe0f', 'Mimikyu', false],
    ['\ufe0f onix', 'Onix', true],
    ['"red  gyarados"', 'Red\n\u3000Gyarados', true],
    ['"red, blue"', 'Red, Blue', true],
    ['"red, blue"', 'Red Blue', false],
    ['"the end" ash', 'At the end', true],
    ['"end ash"', 'At the end', false],
    ['"red gyarados', 'Gyarados is red', true],
    ['red gyarados”', 'Gyarados is red', true],
    ['"" onix', 'Onix', true],
    ['"', 'Onix', false],
    ['5" 7"', '7" or 5"', true],
    ['5"', '5 feet', false],
    ["farfetch'd sirfetch'd", 'Sirfetch’d and Farfetch’d', true],
    ["'farfetch'd leek'", 'My Farfetch’d leek', true],
  ])('%j finds %j: %s', async ([search, body, expected]) => {
    expect(await finds(search, body)).toBe(expected);
  });

  test.for(['„“', '””', '«»', '»«', '‹›', '「」', '＂＂', "''", '‘’', '‚‘'])(
    '%s make a phrase',
    async ([open, close]) => {
      const search = `lake ${open}red gyarados${close}`;
      expect([await finds(search, 'Red Gyarados lake'), await finds(search, 'Gyarados red lake')]).toEqual([
        true,
        false,
      ]);
    },
  );

  test('any spelling of a phrase finds any other', async () => {
    const forms = [
      ['a', 'Ａ'],
      ['7', '７'],
      ['%', '％'],
      ['ガ', 'ｶﾞ', 'カ\u3099'],
      ['パ', 'ﾊﾟ'],
      ['❤', '❤\ufe0f', '❤\ufe0e'],
      ['x y', 'x\u3000y', 'x \n y'],
    ];
    const pair = fc
      .constantFrom(...forms)
      .chain((same) => fc.tuple(fc.constantFrom(...same), fc.constantFrom(...same)));
    const property = fc.asyncProperty(fc.array(pair, { minLength: 1, maxLength: 6 }), async (pairs) => {
      const [typed, written] = [0, 1].map((side) => pairs.map((both) => both[side]).join(''));
      expect(await finds(`"${typed}"`, written)).toBe(true);
    });
    await fc.assert(property, { seed: 14, numRuns: 40 });
  });

  test('no arrangement of quotes is an error', async () => {
    const unit = fc.constantFrom(...'"\'“’«»「」 ,，a7\\\0\u0301', '\ufe0f');
    for (const search of fc.sample(fc.string({ unit, maxLength: 8 }), { seed: 14, numRuns: 80 }))
      expect((await site.get(`/posts/?${new URLSearchParams({ search })}`)).status, search).toBe(200);
  });

  test('the other lists search in the same way, and keep a phrase within one field', async () => {
    await oak.create('/news/', { title: 'Ｎｅｗ ｓｅｔ', body: 'Cards soon', category: 'TCG' });
    for (const [path, search, count] of [
      ['/news/', '"new set"', 1],
      ['/news/', '"set cards"', 0],
      ['/profiles/', 'ａｓｈ', 1],
      ['/pokemon/', 'ﾌｼｷﾞﾀﾞﾈ', 1],
      ['/pokemon/', 'ポリゴン2', 1],
      ['/pokemon/', '“tapu koko”', 1],
      ['/pokemon/', '“koko tapu”', 0],
    ])
      expect(await found(site, path, search), search).toHaveLength(count);
  });

  test('an upgrade indexes the old rows whose folded form changes, and rewrites no others', async () => {
    const env = await newSiteEnv({ empty: true });
    const sql = (text) => query(env.DATABASE_URL, text);
    const before = schema.migrations.findIndex(({ name }) => name.startsWith('LookalikeNames'));
    await migrate(await reach(env.DATABASE_URL, 'DATABASE_URL'), {
      tables: [],
      migrations: schema.migrations.slice(0, before),
    });
    await sql(`
      INSERT INTO users (username, username_key) VALUES ('ｒｅｄ', 'red');
      INSERT INTO profiles (owner_id, about) VALUES (1, '');
      INSERT INTO users (username, username_key) VALUES ('blue', 'blue');
      INSERT INTO profiles (owner_id, about) VALUES (2, '');
      INSERT INTO posts (owner_id, body) VALUES (2, 'ﾋﾟｶﾁｭｳ ❤\ufe0fMew'), (2, 'Flabébé');
      INSERT INTO comments (owner_id, post_id, body) VALUES (1, 1, 'ＷＥＬＬ done')`);
    const untouched = 'SELECT xmin::text FROM post_search WHERE post_id = 2';
    const version = await sql(untouched);
    await migrate(await reach(env.DATABASE_URL, 'DATABASE_URL'), schema);
    expect(await sql(untouched)).toEqual(version);

    await sql(`ALTER DATABASE ${env.DATABASE_URL.split('/').pop()} SET enable_seqscan = off`);
    expect(await sql("SELECT body FROM comments WHERE fold(body) LIKE '%well%'")).toEqual([
      { body: 'ＷＥＬＬ done' },
    ]);
    expect(await sql("SELECT FROM users WHERE fold(username) LIKE '%red%'")).toHaveLength(1);
    const upgraded = await startSite(env);
    expect(await found(upgraded, '/posts/', 'ピカチュウ ❤mew')).toHaveLength(1);
    const imitation = { username: 'blu\u0435', password1: PASSWORD, password2: PASSWORD };
    expect((await upgraded.post('/dj-rest-auth/registration/', imitation)).body).toHaveProperty('username');
  }, 60_000);
});

describe('length', () => {
  test.for(CASES.length)('$name', async ({ repeat, times, status }) => {
    const body = repeat.repeat(times);
    expect(await ash.post('/posts/', { body })).toMatchObject({
      status,
      body: { body: status === 400 ? ['Use at most 400 characters.'] : body },
    });
  });

  test('the client and the server count any mix of characters alike', async () => {
    const max = MAX_LENGTH.PostInput.body;
    const unit = fc.constantFrom(
      'a',
      'e\u0301',
      '🇯🇵',
      '👍🏽',
      FAMILY,
      '1\ufe0f\u20e3',
      'कि',
      '한'.normalize('NFD'),
    );
    const mixes = fc.array(unit, { minLength: max - 1, maxLength: max + 2 });
    for (const characters of fc.sample(mixes, { seed: 14, numRuns: 20 })) {
      const body = characters.join('');
      expect(countCharacters(body)).toBe(characters.length);
      expect((await ash.post('/posts/', form({ body }))).status).toBe(characters.length > max ? 400 : 201);
    }
  });

  test('stacked marks meet limits of their own, which the answer names', async () => {
    const stack = (marks) => `é${'\u0301'.repeat(marks)}`;
    const fullest = stack(399).repeat(20);
    expect(Buffer.byteLength(fullest)).toBe(MAX_BYTES.PostInput.body);
    await ash.create('/posts/', { body: fullest });
    for (const [body, limit] of [
      [`${fullest}a`, '16000 bytes of UTF-8'],
      [stack(400_000), '16000 bytes of UTF-8'],
      [stack(401), '400 marks in a row'],
    ])
      expect((await ash.post('/posts/', { body })).body).toEqual({ body: [`Use at most ${limit}.`] });
  });

  test('a username of the most bytes fits its indexes', async () => {
    const letters = fc.sample(fc.constantFrom(...'कखगघचछजझटठडढतथदधनपफबभ'), { seed: 14, numRuns: 133 });
    const username = letters.map((letter) => `${letter}ि`).join('');
    await site.register(username);
    await site.logIn(username);
    expect((await ash.patch('/dj-rest-auth/user/', { username: `${username}कि` })).body).toEqual({
      username: ['Use at most 800 bytes of UTF-8.'],
    });
  });

  test('profiles, Pokémon and notes count in the same way', async () => {
    await ash.ok('PATCH', ash.profile, { about: FAMILY.repeat(400), favorite: FAMILY.repeat(30) });
    await oak.ok('PATCH', '/pokemon/25', {
      description: FAMILY.repeat(2000),
      names: { de: `P${FAMILY.repeat(59)}` },
    });
    const { id } = await ash.create('/trackers/', { title: FAMILY.repeat(100), dex: 'national' });
    const note = FAMILY.repeat(500);
    const upload = (rows) =>
      ash.post(
        `/trackers/${id}/import/`,
        form({ file: new File([`Number,Note\n${rows.join('\n')}`], 'a.csv') }),
      );
    expect((await upload([`25,${note}`])).status).toBe(200);
    expect((await ash.read(`/trackers/${id}/entries/?status=caught`)).results).toMatchObject([{ note }]);
    expect((await upload([`25,${note}a`])).body.file[0]).toContain('500 characters');

    const answers = [];
    for (const first of [1, 121, 241])
      answers.push(await upload(Array.from({ length: 120 }, (_, index) => `${first + index},${note}`)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 400]);
    expect(answers[2].body.non_field_errors[0]).toContain('4 MB');
  });
});
