import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import pg from 'pg';
import { beforeAll, expect, test } from 'vitest';
import { migrate, reach, tableOf } from '#database';
import { readArchive, writeArchive } from '../../dist/apps/api/src/operations/backup/archive.js';
import { schema } from '../../dist/apps/api/src/schema.js';
import { form, picture } from '../support/client.ts';
import { contentsOf } from '../support/contents.ts';
import { expectCountsEqualRows } from '../support/invariants.ts';
import { pokebox, query } from '../support/processes.ts';
import { startS3 } from '../support/s3.ts';
import { newSiteEnv, scratchFolder, startSite, useSite } from '../support/site.ts';
import { expectAcknowledgedWrites, streamWrites } from '../support/write-stream.ts';
import { SLOW } from '../support/slow.ts';

const site = useSite();
const succeeded = { code: 0 };
const newFile = () => `${scratchFolder()}/site.tar.gz`;
const tablesOf = async ({ DATABASE_URL }) =>
  (await query(DATABASE_URL, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).map(
    (row) => row.tablename,
  );
let archive;
let contents;
let lastPostId;

beforeAll(async () => {
  await site.command(['demo']);
  const zoe = await site.register('Zoé');
  await zoe.ok('PATCH', zoe.profile, form({ about: 'Tab\t, \\N, \\. and\nline 🌸', avatar: picture() }));
  await site.sql(
    "INSERT INTO comments (owner_id, post_id, body) SELECT 1, 1, repeat('語', 400) FROM generate_series(1, 950)",
  );
  await site.sql('DELETE FROM comments WHERE id > 940');
  lastPostId = (await zoe.create('/posts/', { body: 'Deleted' })).id;
  await zoe.ok('DELETE', `/posts/${lastPostId}`);
  archive = newFile();
  expect(await site.command(['backup', archive])).toMatchObject(succeeded);
  contents = await contentsOf(site);
});

test('every table is either backed up or left out on purpose', async () => {
  expect((await tablesOf(site.env)).sort()).toEqual(
    ['migrations', ...schema.tables.map(({ entity }) => tableOf(entity))].sort(),
  );
  const { value: manifest } = await readArchive(archive).next();
  const backedUp = JSON.parse(manifest.bytes).tables.map(({ name }) => name);
  expect((await tablesOf(site.env)).filter((name) => !backedUp.includes(name)).sort()).toEqual([
    'email_confirmations',
    'heartbeats',
    'live_events',
    'logins',
    'migrations',
    'password_resets',
    'pokeapi_replies',
    'rate_limits',
    'secrets',
    'write_marks',
  ]);
  const schemas = await site.sql('SELECT DISTINCT schemaname FROM pg_stat_user_tables ORDER BY 1');
  expect(schemas.map((row) => row.schemaname)).toEqual(['pgboss', 'public']);
});

test('an archive is for its owner only, and is not overwritten unasked', async () => {
  expect(statSync(archive).mode & 0o777).toBe(0o600);
  expect(await site.command(['backup', archive])).toEqual({
    code: 1,
    output: expect.stringContaining('--force'),
  });
  expect(await site.command(['backup', `${archive}-nowhere/file`])).toEqual({
    code: 1,
    output: expect.stringContaining('there is no folder'),
  });
});

test.for([
  ['a new embedded site', () => ({ DATA_DIR: scratchFolder() })],
  [
    'an outside database that has been started, with S3',
    async () => {
      const env = { ...(await newSiteEnv({ empty: true })), ...(await startS3()).env };
      await (await startSite(env)).stop();
      return env;
    },
  ],
])('a restore into %s has every list and picture the same, and works on', SLOW, async ([, makeEnv]) => {
  const env = await makeEnv();
  expect(await pokebox(['restore', archive], env)).toMatchObject(succeeded);
  const restored = await startSite(env);
  expect(await contentsOf(restored)).toEqual(contents);
  expect((await (await restored.logInAsAdmin()).read('/moderation/reports/')).count).toBe(5);

  const { id } = await (await restored.logIn('Zoé')).create('/posts/', { body: 'Afterwards' });
  expect(id).toBeGreaterThan(lastPostId);
  expect(await restored.read('/posts/?search=afterwards')).toMatchObject({ count: 1 });
  expect(await restored.command(['restore', archive])).toEqual({
    code: 1,
    output: expect.stringContaining('already has users'),
  });
});

test(
  'a backup during writes is one consistent moment, with the pictures that were deleted since',
  SLOW,
  async () => {
    const busy = await startSite(await newSiteEnv());
    const ash = await busy.register();
    const doomed = await ash.create('/posts/', form({ body: 'Doomed', image: picture() }));
    const stream = streamWrites(ash);
    await stream.advance();
    const acknowledged = {
      posts: [...stream.posts],
      likes: [...stream.likes],
      comments: [...stream.comments],
    };

    // A lock holds the backup just after its snapshot, while a picture in that snapshot is deleted.
    const blocker = new pg.Client(busy.env.DATABASE_URL);
    await blocker.connect();
    await blocker.query('BEGIN; LOCK TABLE announcements');
    const file = newFile();
    const backingUp = busy.command(['backup', file]);
    await expect
      .poll(() => busy.sql("SELECT FROM pg_locks WHERE NOT granted AND relation = 'announcements'::regclass"))
      .toHaveLength(1);
    await ash.ok('DELETE', `/posts/${doomed.id}`);
    await stream.advance();
    await blocker.end();
    expect(await backingUp).toMatchObject(succeeded);
    await stream.stop();

    const env = await newSiteEnv({ empty: true });
    expect(await pokebox(['restore', file], env)).toMatchObject(succeeded);
    const restored = await startSite(env);
    await expectAcknowledgedWrites(restored, { ...acknowledged, posts: [doomed.id, ...acknowledged.posts] });
    await expectCountsEqualRows(restored.sql);
    expect((await restored.get(`/posts/${stream.posts.at(-1)}`)).status).toBe(404);
    expect([...stream.statuses].sort()).toEqual([201, 204]);
  },
);

test('a backup of an older schema is migrated forward', SLOW, async () => {
  const old = await newSiteEnv({ empty: true });
  await migrate(await reach(old.DATABASE_URL, 'DATABASE_URL'), {
    tables: [],
    migrations: schema.migrations.slice(0, 2),
  });
  await query(
    old.DATABASE_URL,
    `
    INSERT INTO users (username, username_key) VALUES ('red', 'red');
    INSERT INTO profiles (owner_id, about, pokemon) VALUES (1, '...', '{25}');
    INSERT INTO posts (owner_id, body) VALUES (1, 'From long ago')`,
  );
  const file = newFile();
  expect(await pokebox(['backup', file], old)).toMatchObject(succeeded);
  expect(await tablesOf(old)).not.toContain('reports');

  const env = await newSiteEnv({ empty: true });
  await pokebox(['migrate'], env);
  expect(await pokebox(['restore', file], env)).toMatchObject(succeeded);
  const restored = await startSite(env);
  expect(await restored.read('/profiles/1')).toMatchObject({ pokemon: [25], shiny: [] });
  expect((await restored.read('/posts/?search=long+red')).count).toBe(1);
  expect((await restored.read('/pokemon/25')).trainer_count).toBe(1);
});

const written = (bytes, file = newFile()) => (writeFileSync(file, bytes), file);
const edited = (from, to) =>
  written(
    gzipSync(Buffer.from(gunzipSync(readFileSync(archive)).toString('latin1').replace(from, to), 'latin1')),
  );

/** A changed archive whose checksums are right. */
async function rebuilt(change) {
  const file = newFile();
  await writeArchive(
    file,
    (async function* () {
      for await (const entry of readArchive(archive)) yield change(entry);
    })(),
  );
  return file;
}

test.for([
  ['cut in half', 'cut short', () => written(readFileSync(archive).subarray(0, statSync(archive).size / 2))],
  ['short of its last byte', 'cut short', () => written(readFileSync(archive).subarray(0, -1))],
  [
    'with a flipped bit',
    'damaged',
    () => written(readFileSync(archive).map((byte, index) => byte ^ (index === 50_000 ? 1 : 0))),
  ],
  ['with an edited row', 'checksum of tables/posts', () => edited('Eight badges', 'Seven badges')],
  ['of a newer format', 'newer Pokébox', () => edited('"format": 1', '"format": 2')],
  ['of a newer schema', 'newer Pokébox', () => edited(/("schema": "\D+)1/, '$12')],
  ['of something else', 'not a Pokébox backup', () => written('Hello')],
  [
    'that writes elsewhere',
    'unexpected entry',
    () => rebuilt(({ name, bytes }) => ({ name: name.replace('media/', 'media/../'), bytes })),
  ],
])('an archive %s is refused with the reason, and nothing is made', async ([, reason, make]) => {
  const DATA_DIR = `${scratchFolder()}/new`;
  expect(await pokebox(['restore', await make()], { DATA_DIR })).toEqual({
    code: 1,
    output: expect.stringContaining(reason),
  });
  expect(existsSync(DATA_DIR)).toBe(false);
});

test.for([
  ['in the middle of a table', 'tables/comments/000001', 'not a row\n'],
  ['after its pictures', 'tables/users/000001', ''],
])('a restore that fails %s leaves neither tables nor files', async ([, broken, text]) => {
  const env = await newSiteEnv({ empty: true });
  const file = await rebuilt((entry) =>
    entry.name === broken ? { name: broken, bytes: Buffer.from(text) } : entry,
  );
  expect((await pokebox(['restore', file], env)).code).toBe(1);
  expect(await tablesOf(env)).toEqual([]);
  expect(readdirSync(env.DATA_DIR, { recursive: true }).filter((name) => name.endsWith('.webp'))).toEqual([]);
});

test("a database with someone else's tables is left alone", async () => {
  const env = await newSiteEnv({ empty: true });
  await query(env.DATABASE_URL, 'CREATE TABLE posts (title text)');
  expect(await pokebox(['restore', archive], env)).toEqual({
    code: 1,
    output: expect.stringContaining('not Pokébox'),
  });
  expect(await pokebox(['backup', newFile()], env)).toEqual({
    code: 1,
    output: expect.stringContaining('no site here'),
  });
});

test('a picture that has gone missing is reported, and the rest is still backed up', async () => {
  rmSync(`${site.env.DATA_DIR}/media/${site.storedFiles()[0]}`);
  const file = newFile();
  expect(await site.command(['backup', file])).toEqual({
    code: 1,
    output: expect.stringContaining('1 pictures, such as'),
  });
  expect(await pokebox(['restore', file], await newSiteEnv({ empty: true }))).toMatchObject(succeeded);
});
