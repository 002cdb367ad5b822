import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { Client, times } from '../support/client.ts';
import { say } from '../support/events.ts';
import { caughtUp, keepDoing, LONG, pause, resume, startCluster, startMeasured } from './replicated-site.ts';
import { startPostgres15, startStandbyOf } from './system-postgres.ts';

const statusOf = async (caller, path, headers?) => (await caller.get(path, headers)).status;

test('public reads go to a standby, but not those of a trainer whose writes it lacks', LONG, async () => {
  const {
    primary,
    standbys: [standby],
    env,
    urlOf,
  } = await startCluster();
  const settings = { ...env, DATABASE_REPLICA_URLS: urlOf(standby), DATABASE_REPLICA_MAX_LAG_SECONDS: 60 };
  const [one, other] = await times(2, () => startMeasured(settings));
  const elsewhere = ({ login }) => new Client(other.url, login);
  const [ash, misty, gary, oak] = [
    await one.register('ash'),
    await one.register(),
    await one.register(),
    await one.logInAsAdmin(),
  ];
  const ashOnPhone = await other.logIn('ash');
  const [kept, doomed, taunt] = [await say(ash, 'Kept'), await say(ash, 'Doomed'), await say(gary, 'Loser')];
  const tracker = await misty.create('/trackers/', { title: 'Mine', dex: 'national' });
  await ash.ok('PUT', `${gary.profile}/block`);
  await caughtUp(standby, one, other);

  const lists = [
    'posts',
    'posts?search=kept',
    'comments',
    'likes',
    'profiles',
    'news',
    'teams',
    'dexes',
    'trackers',
  ];
  const ofAsh = ['', '/progress', '/trades', '/followers', '/pokemon', '/pokemon/export'].map(
    (end) => ash.profile + end,
  );
  const paths = [...lists.map((list) => `/${list}`), ...ofAsh, '/pokemon/pikachu', '/dexes/national'];
  for (const path of paths) await other.read(path);
  // Blocks hold there, for a trainer who has written nothing since.
  expect(await statusOf(ashOnPhone, `/posts/${taunt.id}`)).toBe(404);
  for (const path of ['/dj-rest-auth/user/', '/feed', '/health/ready', `/trackers/${tracker.id}`])
    await elsewhere(misty).read(path);
  expect(await other.reads(standby.host, 'fresh')).toBe(paths.length + 1);

  await pause(standby);
  const added = await say(ash, 'Added');
  await ash.ok('DELETE', `/posts/${doomed.id}`);
  const seenBy = (caller, headers?) =>
    times(2, (at) => statusOf(caller, `/posts/${[added, doomed][at].id}`, headers));
  expect(await seenBy(other)).toEqual([404, 200]);
  expect(await seenBy(elsewhere(misty))).toEqual([404, 200]);
  expect(await seenBy(elsewhere(ash))).toEqual([200, 404]);
  expect(await seenBy(ashOnPhone)).toEqual([200, 404]);
  expect(await seenBy(other, { cookie: `p5-pokebox-auth=${ash.login.access_token}` })).toEqual([200, 404]);
  expect(await other.reads('primary', 'own_write')).toBe(6);

  const brock = await one.register();
  expect([await statusOf(other, brock.profile), await statusOf(elsewhere(brock), brock.profile)]).toEqual([
    404, 200,
  ]);
  // The reads inside a write find what the standby lacks.
  await elsewhere(brock).create('/comments/', { post: added.id, body: 'First' });
  await misty.ok('PUT', `${ash.profile}/block`);
  expect(await statusOf(elsewhere(misty), `/posts/${kept.id}`)).toBe(404);
  await gary.create('/dj-rest-auth/logout/');
  for (const path of ['/feed', '/trackers']) expect(await statusOf(elsewhere(gary), path)).toBe(401);

  // A stale read fills the process's index of names in between.
  await oak.ok('PATCH', '/pokemon/25', { display_name: 'Sparkymouse' });
  for (const [caller, status] of [
    [other, 404],
    [elsewhere(oak), 200],
    [other, 404],
    [elsewhere(oak), 200],
  ])
    expect(await statusOf(caller, '/pokemon/sparkymouse')).toBe(status);

  await primary.stop();
  await primary.start();
  await expect.poll(() => one.sql('SELECT trainer FROM write_marks')).toEqual([{ trainer: '0' }]);
  await expect.poll(() => statusOf(other, '/health/ready')).toBe(200);
  expect([await seenBy(other), await seenBy(ashOnPhone)]).toEqual([
    [404, 200],
    [200, 404],
  ]);

  await resume(standby);
  await caughtUp(standby, other);
  const before = await other.reads(standby.host, 'fresh');
  expect([await seenBy(other), await seenBy(ashOnPhone)]).toEqual([
    [200, 404],
    [200, 404],
  ]);
  expect(await other.reads(standby.host, 'fresh')).toBe(before + 4);
});

test(
  'under writes, a standby that fails in any way is left out, and no read is stale or fails',
  LONG,
  async () => {
    const LAG_SECONDS = 2;
    const {
      primary,
      standbys: [standby],
      env,
      urlOf,
    } = await startCluster();
    const stranger = await startStandbyOf(await startPostgres15());
    await standby.set('max_standby_streaming_delay', 0);
    await standby.set('wal_retrieve_retry_interval', 100);
    await standby.stop();
    const site = await startMeasured({
      ...env,
      DATABASE_REPLICA_URLS: `${urlOf(standby, primary)}, ${stranger.url}`,
      DATABASE_REPLICA_MAX_LAG_SECONDS: LAG_SECONDS,
      // So that no time limit is what frees a read.
      STATEMENT_TIMEOUT_SECONDS: 120,
    });
    const ash = await site.register();
    await standby.start();
    // Nobody writes, and it keeps up all the same.
    for (let round = 0; round < 3; round++) await caughtUp(standby, site);

    const written = [];
    const writes = keepDoing(async () => {
      const [{ id }, doomed] = [await say(ash, 'Kept'), await say(ash, 'Doomed')];
      await ash.ok('DELETE', `/posts/${doomed.id}`);
      written.push({ id, deleted: doomed.id, at: performance.now() });
      expect((await ash.read('/posts/')).results[0].id).toBe(id);
    });
    const reads = keepDoing(async () => {
      const due = written.findLast(({ at }) => at < performance.now() - LAG_SECONDS * 1000);
      await site.read('/posts/');
      if (due)
        expect([
          await statusOf(site, `/posts/${due.id}`),
          await statusOf(site, `/posts/${due.deleted}`),
        ]).toEqual([200, 404]);
    });
    const goOn = () => Promise.all([writes.advance(), reads.advance()]);
    const expectReadsThere = async () => {
      const before = await site.reads(standby.host, 'fresh');
      await expect.poll(() => site.reads(standby.host, 'fresh')).toBeGreaterThan(before);
    };
    const expectLeftOut = async () => {
      await expect.poll(() => site.lagOf(standby)).toBeGreaterThan(LAG_SECONDS + 0.5);
      await site.uses(standby, false);
      await goOn();
    };

    const [{ primary_conninfo }] = await standby.sql('SHOW primary_conninfo');
    const faults = [
      [() => pause(standby), () => resume(standby)],
      [
        () => standby.set('primary_conninfo', ''),
        () => standby.set('primary_conninfo', primary_conninfo.replaceAll("'", "''")),
      ],
      [standby.freeze, standby.thaw],
      [standby.stop, standby.start],
    ];
    for (const [cause, mend] of faults) {
      await expectReadsThere();
      await cause();
      await expectLeftOut();
      await mend();
    }
    await expectReadsThere();
    expect(await site.reads('primary', 'standby_failed')).toBeGreaterThan(0);
    await writes.stop();
    await reads.stop();

    await cancelByConflict(site, standby);

    // A write whose mark cannot be kept is answered once no standby that lacks it is in use.
    await caughtUp(standby, site);
    await pause(standby);
    await site.sql('ALTER TABLE write_marks ADD CHECK (trainer = 0) NOT VALID');
    expect(await statusOf(ash, `/posts/${(await say(ash, 'Unmarked')).id}`)).toBe(200);
    await resume(standby);

    await site.uses(standby);
    await standby.promote();
    await expect
      .poll(() => site.server.output)
      .toMatch(RegExp(`"standby":"${standby.host}","reason":"It is not in recovery`));
    expect(await statusOf(site, `/posts/${(await say(await site.register(), 'Later')).id}`)).toBe(200);
    for (const { host } of [primary, stranger]) expect(await site.reads(host, 'fresh')).toBe(0);

    standby.freeze();
    expect(await site.stop()).toBe(0);
  },
);

/** A read on the standby holds one table and waits for another, and then the primary locks the first. */
async function cancelByConflict(site, standby) {
  const locker = new pg.Client(site.env.DATABASE_URL);
  onTestFinished(() => locker.end());
  await locker.connect();
  await locker.query('BEGIN; LOCK TABLE users');
  await caughtUp(standby, site);
  const answer = site.get('/posts/?page_size=7');
  const count = async (rows) => (await standby.sql(`SELECT FROM ${rows}`)).length;
  await expect.poll(() => count('pg_locks WHERE NOT granted')).toBe(1);
  await locker.query('LOCK TABLE posts');
  await expect.poll(() => count('pg_stat_database WHERE conflicts > 0')).toBe(1);
  await locker.query('COMMIT');
  expect((await answer).body.results).toHaveLength(7);
}
