import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import sharp from 'sharp';
import { thumbHashToAverageRGBA, thumbHashToRGBA } from 'thumbhash';
import { beforeAll, describe, expect, test } from 'vitest';
import { form, picture } from '../support/client.ts';
import { newSiteEnv, startSite, useSite } from '../support/site.ts';
import { SLOW } from '../support/slow.ts';

const site = useSite();
let oak;
beforeAll(async () => (oak = await site.logInAsAdmin()));

const NONE = { image: null, image_width: null, image_height: null, image_placeholder: null, image_alt: null };

describe.for([
  ['/posts/', { body: 'Look' }, 600],
  ['/news/', { title: 'Look', body: 'Here', category: 'TCG' }, 666],
])('%s', ([path, text, width]) => {
  const create = (more) => oak.create(path, form({ ...text, image: picture(), ...more }));

  test('a picture has its size, its description and a placeholder that looks like it', async () => {
    const made = await create({ image: picture('animated.gif'), image_alt: ' Four <colours> ' });
    expect(made).toMatchObject({
      image_width: width,
      image_height: Math.round(width * 0.75),
      image_alt: 'Four <colours>',
    });
    expect((await site.read(path)).results[0]).toEqual(made);
    const { rgba, w, h } = thumbHashToRGBA(Buffer.from(made.image_placeholder, 'base64'));
    const brightestAt = (x, y) => {
      const channels = [...rgba.subarray((y * w + x) * 4).subarray(0, 3)];
      return 'rgb'[channels.indexOf(Math.max(...channels))];
    };
    expect([w > h, brightestAt(3, 3), brightestAt(w - 4, 3), brightestAt(3, h - 4)]).toEqual([
      true,
      'r',
      'g',
      'b',
    ]);
  });

  test('a description stays with its picture, and goes with it', async () => {
    const made = await create({ image_alt: 'First' });
    const edit = (fields, method = 'PATCH') => oak.ok(method, `${path}${made.id}`, fields);
    expect(await edit(form(text), 'PUT')).toEqual(made);
    expect(await edit({ image_alt: 'Second' })).toEqual({ ...made, image_alt: 'Second' });
    expect(await edit(form({ image: picture('sprite.png') }))).toMatchObject({
      image_height: width,
      image_alt: null,
    });
    for (const nothing of [null, ' ']) {
      expect((await edit(form({ image: picture('sprite.png'), image_alt: 'Third' }))).image_alt).toBe(
        'Third',
      );
      expect(await edit({ image_alt: nothing })).toMatchObject({ image_height: width, image_alt: null });
    }
    await edit({ image_alt: 'Fourth' });
    expect(await edit({ image: null })).toMatchObject(NONE);
    expect(await edit({ image_alt: 'Of nothing' })).toMatchObject(NONE);
    expect(await oak.create(path, { ...text, image_alt: 'Of nothing' })).toMatchObject(NONE);
  });

  test('a description may have 1,500 characters', async () => {
    const { id, image_alt } = await create({ image_alt: 'é'.repeat(1500) });
    expect(image_alt).toHaveLength(1500);
    const { status, body } = await oak.patch(`${path}${id}`, { image_alt: 'é'.repeat(1501) });
    expect([status, Object.keys(body)]).toEqual([400, ['image_alt']]);
  });
});

test("an account's export has the details", async () => {
  const ash = await site.register();
  const { image_placeholder } = await ash.create(
    '/posts/',
    form({ body: 'Look', image: picture(), image_alt: 'Mine' }),
  );
  const files = unzipSync((await ash.get('/account/export')).bytes);
  expect(JSON.parse(Buffer.from(files['posts.json']))).toMatchObject([
    { image_width: 600, image_height: 450, image_placeholder, image_alt: 'Mine' },
  ]);
});

test('two instances measure stored pictures, and give up on those they cannot read', SLOW, async () => {
  const env = await newSiteEnv();
  const first = await startSite(env);
  const ash = await first.register();
  const posts = [];
  for (let count = 0; count < 4; count++)
    posts.push(
      await ash.create('/posts/', form({ body: 'Look', image: picture('sprite.png'), image_alt: 'Kept' })),
    );
  const [, missing, damaged, unreadable] = posts.map(
    ({ image }) => `${env.DATA_DIR}${new URL(image).pathname}`,
  );
  for (const file of [missing, unreadable]) rmSync(file);
  writeFileSync(damaged, 'RIFF');
  mkdirSync(unreadable);
  await first.stop();

  const forget = 'UPDATE posts SET image_width = NULL, image_height = NULL, image_placeholder = NULL';
  const column = async (name) =>
    (await first.sql(`SELECT ${name} FROM posts ORDER BY id`)).map((row) => row[name]);
  await first.sql(`${forget}, image_failures = 2`);
  for (const instances of [2, 1]) {
    await first.sql(forget);
    const sites = await Promise.all(Array.from({ length: instances }, () => startSite(env)));
    await expect.poll(() => column('image_width'), { timeout: 10_000 }).toEqual([600, null, null, null]);
    expect(await column('image_failures')).toEqual([2, 3, 3, 3]);
    expect(await sites[0].read(`/posts/${posts[0].id}`)).toMatchObject({
      ...posts[0],
      image: expect.any(String),
      profile_avatar: expect.any(String),
    });
    await Promise.all(sites.map((running) => running.stop()));
  }
});

test('photos that arrive together, or after a longer one, each keep their own pixels and details', async () => {
  const ash = await site.register();
  const colours = [
    [200, 30, 30],
    [30, 200, 30],
    [30, 30, 200],
    [200, 200, 30],
    [30, 200, 200],
  ];
  const photoOf = ([r, g, b], index) =>
    sharp({
      create: { width: 2400 - 400 * index, height: 1200 - 200 * index, channels: 3, background: { r, g, b } },
    })
      .jpeg()
      .toBuffer();
  const photos = await Promise.all(colours.map(photoOf));
  const uploaders = await Promise.all(colours.map(() => site.register()));
  const post = (trainer, bytes) => trainer.post('/posts/', form({ body: 'Look', image: new Blob([bytes]) }));
  const answers = await Promise.all(photos.map((bytes, index) => post(uploaders[index], bytes)));

  const near = (colour) => colour.map((value) => expect.closeTo(value / 255, 1));
  for (const [index, { body }] of answers.entries()) {
    expect(body).toMatchObject({ image_width: 600, image_height: 300 });
    const { channels } = await sharp((await site.get(body.image)).bytes).stats();
    expect(channels.map(({ mean }) => mean / 255)).toEqual(near(colours[index]));
    const { r, g, b } = thumbHashToAverageRGBA(Buffer.from(body.image_placeholder, 'base64'));
    expect([r, g, b]).toEqual(near(colours[index]));
  }
  // What is left of the whole photo in a buffer must not complete its first half.
  expect((await post(ash, photos[0])).status).toBe(201);
  expect((await post(ash, photos[0].subarray(0, photos[0].length / 2))).status).toBe(400);
});
