import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { form, picture } from '../support/client.ts';
import { useSite } from '../support/site.ts';

const site = useSite();
let ash;
beforeAll(async () => (ash = await site.register()));

const ENCODINGS = {
  json: (fields) => fields,
  multipart: form,
  urlencoded: (fields) => new URLSearchParams(fields),
};
const range = (length) => Array.from({ length }, (_, index) => index + 1);

test.for(Object.keys(ENCODINGS))('any text survives a %s body', async (encoding) => {
  const texts = fc
    .string({ unit: 'grapheme', minLength: 1, maxLength: 30 })
    .filter((text) => text.trim() && !/[\0\r]/.test(text));
  const roundTrip = fc.asyncProperty(texts, async (body) => {
    expect((await ash.create('/posts/', ENCODINGS[encoding]({ body }))).body).toBe(body.trim());
  });
  await fc.assert(roundTrip, { seed: 25, numRuns: 30 });
});

test('a line break counts as one character, however it is sent', async () => {
  const lines = 'x\r\n'.repeat(199);
  expect((await ash.create('/posts/', form({ body: `${lines}xx` }))).body).toBe(`${'x\n'.repeat(199)}xx`);
  expect((await ash.post('/posts/', form({ body: `${lines}xxx` }))).status).toBe(400);
});

test.for([[true], [{ a: 1 }], ['\ud83d'], ['❤️'.repeat(401)]])('%j is no post body', async ([body]) => {
  expect(Object.keys((await ash.post('/posts/', { body })).body)).toEqual(['body']);
});

test('a number counts as text, the last of a repeated field counts, and unknown files are ignored', async () => {
  expect((await ash.create('/posts/', { body: 151 })).body).toBe('151');
  const post = await ash.create('/posts/', form({ body: ['first', 'last'], other: picture('notes.png') }));
  expect(post).toMatchObject({ body: 'last', image: null });
});

test('names that are special in JavaScript are just unknown fields', async () => {
  const json = '{"body":"ok","__proto__":{"image":"x"},"constructor":null}';
  expect((await ash.post('/posts/', json, { 'content-type': 'application/json' })).status).toBe(201);
  expect(
    (await ash.post('/posts/', form({ body: 'ok', '__proto__[x]': '1', constructor: '1' }))).status,
  ).toBe(201);
});

test('a collection holds 5,000 ids, as JSON or as a form, and no more', async () => {
  for (const encode of [ENCODINGS.json, form]) {
    expect((await ash.ok('PATCH', ash.profile, encode({ pokemon: range(5000).reverse() }))).pokemon).toEqual(
      range(5000),
    );
    expect((await ash.patch(ash.profile, encode({ pokemon: range(5001) }))).body.pokemon[0]).toContain(
      '5000',
    );
  }
  expect((await ash.ok('PATCH', ash.profile, form({ pokemon: '' }))).pokemon).toEqual([]);
});

test.for([
  ['too large', 413, 'application/json', JSON.stringify({ body: 'x'.repeat(2 ** 20) })],
  ['too many fields', 413, 'application/x-www-form-urlencoded', 'a=1&'.repeat(10_101)],
  ['not UTF-8', 400, 'application/json', Buffer.from('{"body":"\xe9"}', 'latin1')],
  ['deeply nested', 400, 'application/json', `{"body":${'['.repeat(100_000)}${']'.repeat(100_000)}}`],
  ['without a boundary', 400, 'multipart/form-data', 'x'],
  [
    'cut short',
    400,
    'multipart/form-data; boundary=b',
    '--b\r\nContent-Disposition: form-data; name="image"; filename="a"\r\n\r\nx',
  ],
])('a body that is %s is a %i', async ([, status, type, body]) => {
  expect((await ash.post('/posts/', body, { 'content-type': type })).status).toBe(status);
});

test('the text fields of a multipart form are limited in sum', async () => {
  const answer = await ash.post('/posts/', form({ body: 'ok', filler: Array(8).fill('x'.repeat(500_000)) }));
  expect(answer.status).toBe(413);
});
