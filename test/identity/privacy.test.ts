import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { form, PASSWORD, picture, tally, times } from '../support/client.ts';
import { expectCountsEqualRows } from '../support/invariants.ts';
import { ADMIN_ENV } from '../support/processes.ts';
import { useSite } from '../support/site.ts';

const site = useSite();
const isLoggedIn = async (client) => (await client.get('/dj-rest-auth/user/')).status === 200;

test("one's logins can be seen, and ended singly or all but this", async () => {
  const phone = await site.register();
  const [laptop, library] = [await site.logIn(phone.user.username), await site.logIn(phone.user.username)];
  const logins = await phone.all('/account/logins/');
  expect(logins).toMatchObject([
    { current: false, address: '127.0.0.1' },
    { current: false },
    { current: true },
  ]);
  await phone.ok('DELETE', `/account/logins/${logins[0].id}`);
  expect([await isLoggedIn(laptop), await isLoggedIn(library)]).toEqual([true, false]);
  await phone.ok('DELETE', '/account/logins/');
  expect([await isLoggedIn(phone), await isLoggedIn(laptop)]).toEqual([true, false]);
});

async function activeTrainer(other) {
  const trainer = await site.register();
  await trainer.ok('PATCH', trainer.profile, form({ avatar: picture(), shiny: 25 }));
  const post = await trainer.create('/posts/', form({ body: 'Mine', image: picture() }));
  const theirs = await other.create('/posts/', { body: 'Theirs' });
  for (const who of [trainer, other]) {
    for (const { id } of [post, theirs]) {
      for (const path of ['/likes/', '/comments/'])
        await who.create(path, { post: id, body: `By ${who.user.username}` });
    }
  }
  return { trainer, post, theirs };
}

test("the export holds all of one's data and pictures, and no secret or other's text", async () => {
  const other = await site.register('somebody');
  const { trainer, post } = await activeTrainer(other);
  await site.sql("INSERT INTO posts (owner_id, body) SELECT $1, 'Many' FROM generate_series(1, 2100)", [
    trainer.user.pk,
  ]);
  const files = unzipSync((await trainer.get('/account/export')).bytes);
  const json = (name) => JSON.parse(strFromU8(files[`${name}.json`]));

  expect(json('account')).toMatchObject({ username: trainer.user.username, shiny: [25] });
  expect(['posts', 'comments', 'likes', 'logins'].map((name) => json(name).length)).toEqual([2101, 2, 2, 1]);
  expect(Buffer.from(files[json('posts')[0].image])).toEqual((await site.get(post.image)).bytes);
  expect(files[json('account').avatar].length).toBeGreaterThan(0);
  expect(
    Object.values(files)
      .map((bytes) => strFromU8(bytes))
      .join(),
  ).not.toMatch(/argon2|somebody|Theirs/);

  const owned = await site.sql(
    "SELECT table_name FROM information_schema.columns WHERE column_name = 'owner_id' AND table_schema = 'public'",
  );
  const notExported = owned.map((row) => row.table_name).filter((table) => !files[`${table}.json`]);
  expect(notExported.sort()).toEqual([
    'email_confirmations',
    'notification_settings',
    'password_resets',
    'post_tallies',
    'profiles',
  ]);
});

test("deleting an account takes the password, removes it all, and leaves others' counts right", async () => {
  const before = site.storedFiles();
  const { trainer, post, theirs } = await activeTrainer(await site.register());
  expect(Object.keys((await trainer.delete('/account/', { password: 'wrong' })).body)).toEqual(['password']);
  await trainer.ok('DELETE', '/account/', { password: PASSWORD });

  expect(await isLoggedIn(trainer)).toBe(false);
  for (const path of [trainer.profile, `/posts/${post.id}`]) expect((await site.get(path)).status).toBe(404);
  expect(await site.read(`/posts/${theirs.id}`)).toMatchObject({ like_count: 1, comment_count: 1 });
  expect(site.storedFiles()).toEqual(before);
  await expectCountsEqualRows(site.sql);
});

test('the last staff account cannot be removed, even when all staff leave at once', async () => {
  const oak = await site.logInAsAdmin();
  const leave = (client) =>
    client.delete('/account/', { password: client === oak ? ADMIN_ENV.ADMIN_PASSWORD : PASSWORD });
  expect((await leave(oak)).status).toBe(409);
  const staff = [oak, ...(await times(3, () => site.register()))];
  await site.sql('UPDATE users SET is_staff = true WHERE id = ANY ($1)', [staff.map(({ user }) => user.pk)]);
  expect(tally(await Promise.all(staff.map(leave)))).toEqual({ 204: 3, 409: 1 });
});
