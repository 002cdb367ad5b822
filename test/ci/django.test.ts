import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixture, PASSWORD, times } from '../support/client.ts';
import { contentsOf, measureStoredPictures } from '../support/contents.ts';
import { expectCountsEqualRows } from '../support/invariants.ts';
import { serveLocally } from '../support/local-server.ts';
import { pokebox, query, ROOT } from '../support/processes.ts';
import { startS3 } from '../support/s3.ts';
import { newSiteEnv, scratchFolder, startSite } from '../support/site.ts';
import { SHARED } from './shared.ts';
import { startPostgres15 } from './system-postgres.ts';

const SAMPLE = `${SHARED}/django-site`;
const MEDIA = `${SAMPLE}/media`;

/** The sample site, changed by `sql`, in a database that refuses writes. */
async function oldSite(sql = '') {
  const { DATABASE_URL } = await newSiteEnv({ empty: true });
  await query(DATABASE_URL, readFileSync(`${SAMPLE}/database.sql`, 'utf8'));
  await query(
    DATABASE_URL,
    `${sql}; ALTER DATABASE ${DATABASE_URL.split('/').pop()} SET default_transaction_read_only = on`,
  );
  return DATABASE_URL;
}

const importInto = (site, database, media = MEDIA, ...flags) =>
  site.command(['import-django', '--database', database, '--media', media, ...flags]);
const emptySite = async (settings = {}) => startSite({ ...(await newSiteEnv({ empty: true })), ...settings });

test('the sample comes over whole, with each oddity reported', async () => {
  const [site, database] = [await emptySite(), await oldSite()];
  const dry = await importInto(site, database, MEDIA, '--dry-run');
  expect([dry.code, (await site.read('/profiles/')).count, site.storedFiles()]).toEqual([0, 0, []]);
  const { code, output } = await importInto(site, database);
  expect(code, output).toBe(0);
  for (const line of [
    ...[
      /users +6 +6/,
      /posts +5 +5/,
      /pictures +4 +3/,
      /letter case.*\(2\): (ash, Ash|Ash, ash)/,
      /Deactivated.*jessie/,
      /no usable password.*nopass/,
    ],
    ...[
      /NULL collection.*profile 42/,
      /Repeated.*profile 41/,
      /Impossible.*profile 43/,
      /lost.*images\/lost.webp/,
      /NULL or empty image.*\(4\)/,
    ],
    ...[/default avatar.*\(5\)/, /microseconds/, /Gaps in ids.*profiles/, /Profile ids that differ.*\(5\)/],
  ]) {
    expect(output).toMatch(line);
    expect(dry.output).toMatch(line);
  }

  expect(await site.read('/posts/2')).toMatchObject({
    ...{
      owner: 'ash',
      profile_id: 41,
      body: 'Caught a Pikachu!\r\nIt took all day.',
      image: null,
      like_count: 3,
      comment_count: 2,
    },
    ...{ created: 'Jun 02 2023, 23:05', created_at: '2023-06-02T23:05:07.123Z' },
  });
  expect(await site.read('/posts/6')).toMatchObject({ body: 'This picture was lost', image: null });
  const collections = await times(3, async (index) => (await site.read(`/profiles/${41 + index}`)).pokemon);
  expect(collections).toEqual([[1, 4, 7, 25, 10034], [], [150]]);
  for (const [path, field, file] of [
    ['/posts/3', 'image', 'images/portrait'],
    ['/profiles/41', 'avatar', 'avatars/landscape'],
    ['/news/1', 'image', 'news/landscape'],
  ]) {
    expect((await site.get((await site.read(path))[field])).bytes).toEqual(
      readFileSync(`${MEDIA}/${file}.webp`),
    );
  }
  expect((await site.all('/posts/?search=flabebe+zoe')).map(({ id }) => id)).toEqual([3]);
  expect(await site.read('/comments/3')).toMatchObject({ owner: 'ash', post: 3, body: 'Cute' });
  expect(await site.read('/likes/3')).toMatchObject({ owner: 'Ash', post: 2 });
  expect((await site.read('/announcements/1')).body).toBe('Welcome, trainers!');
  await expectCountsEqualRows(site.sql);

  const logins = await times(6, (index) => site.logIn(['ash', 'Ash', 'Zoé'][index % 3]));
  expect(logins.map(({ user }) => user.pk)).toEqual([3, 5, 4, 3, 5, 4]);
  expect((await site.sql('SELECT password_hash FROM users WHERE id = 3'))[0].password_hash).toMatch(
    /^\$argon2id/,
  );
  expect((await site.logInAsAdmin()).user).toMatchObject({ pk: 2, is_staff: true, email: 'oak@example.com' });
  for (const [username, password] of [
    ['jessie', PASSWORD],
    ['nopass', PASSWORD],
    ['oak', PASSWORD],
  ]) {
    expect((await site.post('/dj-rest-auth/login/', { username, password })).status).toBe(400);
  }
  const [ash, otherAsh] = logins;
  await otherAsh.ok('PUT', '/dj-rest-auth/user/', { username: 'Ash' });
  expect((await ash.patch('/dj-rest-auth/user/', { username: 'Ash' })).status).toBe(400);

  const newcomer = await site.register();
  expect([
    newcomer.user.pk,
    newcomer.user.profile_id,
    (await newcomer.create('/posts/', { body: 'New' })).id,
  ]).toEqual([8, 46, 7]);
  expect(await importInto(site, database)).toEqual({
    code: 1,
    output: expect.stringContaining('already has users'),
  });
});

test('other untidiness is mended too, and a shared picture outlives one of its posts', async () => {
  const media = scratchFolder();
  cpSync(MEDIA, media, { recursive: true });
  writeFileSync(`${media}/photo`, fixture('images/phone-sideways-gps.JPG'));
  writeFileSync(`${media}/broken.webp`, fixture('images/landscape.webp').subarray(0, 900));
  symlinkSync(`${ROOT}test/fixtures/images/landscape.webp`, `${media}/outside.webp`);
  const database = await oldSite(`
    UPDATE auth_user SET email = 'ASH@example.com' WHERE id = 5;
    DELETE FROM profiles_profile WHERE id = 45;
    UPDATE profiles_profile SET pokemon = '{{3,NULL},{2,2}}', avatar = 'outside.webp' WHERE id = 42;
    UPDATE posts_post SET image = (ARRAY['photo', 'images/portrait.webp', 'images/portrait.webp', 'broken.webp'])[id - 1], body = repeat('x', 900);
    UPDATE news_news SET category = 'Toys';
    SELECT setval('posts_post_id_seq', 500)`);
  const site = await emptySite();
  const { output } = await importInto(site, database, media);
  for (const line of [
    /email shared.*: Ash/,
    /no profile.*nopass/,
    /converted.*photo/,
    /lost.*\(2\): outside.*broken/,
    /category.*\(2\)/,
  ])
    expect(output).toMatch(line);
  expect((await site.read('/profiles/42')).pokemon).toEqual([2, 3]);
  expect((await site.read('/profiles/46')).owner).toBe('nopass');

  const zoe = await site.logIn('Zoé');
  await zoe.ok('DELETE', '/posts/3');
  expect((await site.get((await site.read('/posts/4')).image)).status).toBe(200);
  expect((await zoe.create('/posts/', { body: 'New' })).id).toBe(501);
  await expectCountsEqualRows(site.sql);
});

test('pictures come from a URL into S3; a server that fails imports nothing', async () => {
  let isBroken = true;
  const url = await serveLocally((request, response) => {
    if (isBroken && request.url.includes('news')) return response.writeHead(500).end();
    if (request.url.includes('lost')) return response.writeHead(404).end();
    response.end(readFileSync(`${SAMPLE}${request.url}`));
  });
  const s3 = await startS3();
  const [site, database] = [await emptySite(s3.env), await oldSite()];
  expect(await importInto(site, database, `${url}/media/`)).toEqual({
    code: 1,
    output: expect.stringContaining('answered 500'),
  });
  expect([(await site.read('/posts/')).count, await s3.storedFiles()]).toEqual([0, []]);
  isBroken = false;
  expect((await importInto(site, database, `${url}/media/`)).code).toBe(0);
  expect(await s3.storedFiles()).toHaveLength(3);
});

const PREFIX = 'project-5/media';
const ON_CLOUDINARY = `
  UPDATE posts_post SET image = '${PREFIX}/images/x_k3x9qa' WHERE id = 3;
  UPDATE posts_post SET image = NULL WHERE id = 6;
  UPDATE news_news SET image = '${PREFIX}/news/set.v2_p0q1rs' WHERE id = 1;
  UPDATE profiles_profile SET avatar = '${PREFIX}/' || CASE id WHEN 41 THEN 'avatars/me_a1b2c3' ELSE 'default_avatar_mr9nxd' END`;
const [PORTRAIT, AVATAR, BANNER] = ['images/portrait', 'avatars/landscape', 'news/landscape'].map(
  (name) => `${MEDIA}/${name}.webp`,
);
const FLAT = { 'x_k3x9qa.webp': PORTRAIT, 'me_a1b2c3.WEBP': AVATAR, 'set.v2_p0q1rs.png': BANNER };

function folderOf(files) {
  const folder = scratchFolder();
  for (const [path, from] of Object.entries(files)) cpSync(from, `${folder}/${path}`);
  return folder;
}

function serveFolder(folder, missingStatus = 404) {
  return serveLocally(({ url }, response) =>
    existsSync(folder + url)
      ? response.end(readFileSync(folder + url))
      : response.writeHead(missingStatus).end(),
  );
}

/** Takes what follows the last dot for a format, and gives other bytes for each format but WEBP. */
async function serveLikeCloudinary() {
  const ids = { 'images/x_k3x9qa': PORTRAIT, 'avatars/me_a1b2c3': AVATAR, 'news/set.v2_p0q1rs': BANNER };
  const url = await serveLocally((request, response) => {
    const [, id, format = 'webp'] = /^(.*?)(?:\.([^./]+))?$/.exec(
      request.url.replace(`/upload/${PREFIX}/`, ''),
    );
    if (!ids[id]) return response.writeHead(404, { 'x-cld-error': 'Resource not found' }).end();
    response.end(format === 'webp' ? readFileSync(ids[id]) : format);
  });
  return `${url}/upload`;
}

const PLACES = {
  'a flat download': () => folderOf(FLAT),
  'nested folders': () =>
    folderOf({
      [`download/${PREFIX}/images/x_k3x9qa.webp`]: PORTRAIT,
      'avatars/me_a1b2c3.jpeg': AVATAR,
      'media/news/set.v2_p0q1rs.webp': BANNER,
      'avatars/x_k3x9qa.webp': AVATAR,
    }),
  'a flat download on a server': () => serveFolder(folderOf(FLAT)),
  'a bucket that refuses what it lacks': () => serveFolder(folderOf(FLAT), 403),
  Cloudinary: serveLikeCloudinary,
  'Cloudinary, with the prefix in the URL': async () => `${await serveLikeCloudinary()}/${PREFIX}/`,
};

test.for(Object.keys(PLACES))("Cloudinary's names are found in %s", async (place) => {
  const env = await newSiteEnv({ empty: true });
  const args = ['--database', await oldSite(ON_CLOUDINARY), '--media', await PLACES[place]()];
  const { output } = await pokebox(['import-django', ...args], env);
  expect(output).toMatch(/pictures +3 +3[^]*default avatar.*\(5\)[^]*Imported/);
  const [keys] = await query(
    env.DATABASE_URL,
    'SELECT posts.image, avatar, news.image AS banner FROM posts, profiles, news WHERE (posts.id, profiles.id, news.id) = (3, 41, 1)',
  );
  expect(Object.values(keys).map((key) => readFileSync(`${env.DATA_DIR}/media/${key}`))).toEqual(
    [PORTRAIT, AVATAR, BANNER].map((file) => readFileSync(file)),
  );
});

test.for(['folder', 'server'])('in a %s, no guess is made between two files or two names', async (place) => {
  const folder = folderOf({ ...FLAT, 'x_k3x9qa.jpg': AVATAR });
  const media = place === 'folder' ? folder : await serveFolder(folder);
  const database = await oldSite(
    `${ON_CLOUDINARY}; UPDATE posts_post SET image = '${PREFIX}/images/me_a1b2c3' WHERE id = 6`,
  );
  const site = await emptySite();
  for (const flags of [['--dry-run'], []]) {
    const { code, output } = await importInto(site, database, media, ...flags);
    expect(code, output).toBe(0);
    expect(output).toMatch(/pictures +4 +1[^]*none is chosen \(3\)/);
    expect(output).toContain('x_k3x9qa (x_k3x9qa.jpg or x_k3x9qa.webp)');
    expect(output).toMatch(/me_a1b2c3.WEBP, for \S+ or \S+me_a1b2c3/);
  }
  expect((await site.all('/posts/')).filter((post) => post.image)).toEqual([]);
  expect(site.storedFiles()).toEqual([expect.stringMatching(/^news/)]);
});

test('losing the only picture fails, unless that is asked for', async () => {
  const database = await oldSite(
    `${ON_CLOUDINARY}; UPDATE news_news SET image = ''; UPDATE profiles_profile SET avatar = ''`,
  );
  const [site, media] = [await emptySite(), scratchFolder()];
  for (const flags of [['--dry-run'], []]) {
    expect(await importInto(site, database, media, ...flags)).toEqual({
      code: 1,
      output: expect.stringMatching(/No picture was found[^]*x_k3x9qa[^]*--media.*--allow-lost-pictures/),
    });
  }
  const refusing = await serveFolder(media, 403);
  expect((await importInto(site, database, refusing)).output).toContain('answered 403');
  expect((await site.command(['import-django', '--database', database])).output).toContain('Give --media');
  expect((await site.read('/posts/')).count).toBe(0);
  expect(await site.command(['import-django', '--database', database, '--allow-lost-pictures'])).toEqual({
    code: 0,
    output: expect.stringMatching(/pictures +1 +0/),
  });
  expect((await site.read('/posts/')).count).toBe(5);
});

test('the old database is refused as the target, and one that is not Django as the source', async () => {
  const [database, env] = [await oldSite(), await newSiteEnv({ empty: true })];
  const run = (from, DATABASE_URL) =>
    pokebox(['import-django', '--database', from, '--media', MEDIA], { ...env, DATABASE_URL });
  expect(await run(database, database)).toEqual({
    code: 1,
    output: expect.stringContaining('names a Django database'),
  });
  expect(await run(env.DATABASE_URL, env.DATABASE_URL)).toEqual({
    code: 1,
    output: expect.stringContaining('Cannot read the Django database'),
  });
});

test('a grown site goes by backup from PostgreSQL 18 to 15 and back, unchanged', async () => {
  const first = await emptySite();
  const database = await oldSite(readFileSync(`${SAMPLE}/grow.sql`, 'utf8').replace(/:posts/g, '250'));
  expect((await importInto(first, database)).code).toBe(0);
  await measureStoredPictures(first);
  const contents = await contentsOf(first);
  expect(contents.posts).toHaveLength(255);

  let from = first;
  for (const postgresUrl of [(await startPostgres15()).url, undefined]) {
    const [file, env] = [`${scratchFolder()}/site.tar.gz`, await newSiteEnv({ empty: true, postgresUrl })];
    expect(await from.command(['backup', file])).toMatchObject({ code: 0 });
    expect(await pokebox(['restore', file], env)).toMatchObject({ code: 0 });
    from = await startSite(env);
    expect(await contentsOf(from)).toEqual(contents);
    await expectCountsEqualRows(from.sql);
  }
});
