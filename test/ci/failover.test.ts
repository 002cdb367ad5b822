import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tally, times } from '../support/client.ts';
import { follow, listen, say } from '../support/events.ts';
import { expectCountsEqualRows } from '../support/invariants.ts';
import { freePort, pokebox, query } from '../support/processes.ts';
import { scratchFolder } from '../support/site.ts';
import { expectAcknowledgedWrites, streamWrites } from '../support/write-stream.ts';
import { startPgBouncer } from './pgbouncer.ts';
import { caughtUp, LONG, startCluster, startMeasured } from './replicated-site.ts';

const FORGOT = { email: 'ash@example.com' };

async function expectUnavailable(site, trainer) {
  const answers = await Promise.all([
    site.get('/health/ready'),
    trainer.get('/feed'),
    trainer.post('/posts/', { body: 'Lost' }),
    // It counts against a rate limit, in a table that a standby cannot read.
    site.post('/dj-rest-auth/password/reset/', FORGOT),
  ]);
  expect(tally(answers)).toEqual({ 503: 4 });
}

test(
  'under writes, instances answer 503 until a standby is promoted, and then all their work moves to it',
  LONG,
  async () => {
    const {
      primary,
      standbys: [standby],
      env,
      urlOf,
    } = await startCluster();
    // So that every write that was answered survives.
    await primary.set('synchronous_standby_names', '*');
    const settings = {
      ...env,
      DATABASE_URL: `${urlOf(standby, primary)}?target_session_attrs=read-write`,
      DIRECT_DATABASE_URL: urlOf(primary, standby),
      RATE_LIMITS: 'on',
      ...Object.fromEntries(
        ['POSTS', 'COMMENTS', 'LIKES', 'UPLOADS'].map((name) => [`RATE_LIMIT_${name}`, '100000/60']),
      ),
    };
    const [one, other] = await times(2, () => startMeasured(settings));
    const [ash, misty, gary] = [
      await one.register('ash', FORGOT),
      await other.register(),
      await one.register(),
    ];
    await follow(misty, gary);
    const events = await listen(misty);
    const stream = streamWrites(ash, { pictures: false });
    await stream.advance();

    await primary.stop();
    await expectUnavailable(other, misty);
    const refused = await pokebox(['migrate'], settings);
    expect(refused).toEqual({
      code: 1,
      output: expect.stringContaining('Cannot find a primary in DATABASE_URL'),
    });
    expect(refused.output).toContain(`${standby.host}: the server is a standby`);

    await standby.promote();
    for (const instance of [one, other]) await instance.follows(standby);
    await stream.advance();
    await stream.stop();
    expect([stream.failures, [...stream.statuses].sort()]).toEqual([0, [201, 204, 503]]);
    await expectAcknowledgedWrites(other, stream);
    const sql = (text, values?) => query(urlOf(standby), text, values);
    await expectCountsEqualRows(sql);
    // These are only for DATABASE_REPLICA_URLS.
    expect(await sql('SELECT stamp FROM heartbeats UNION ALL SELECT stamp FROM write_marks')).toEqual([]);

    await say(gary, 'Still here');
    await events.reaches('Still here');
    await other.create('/dj-rest-auth/password/reset/', FORGOT);
    const mail = `${env.DATA_DIR}/mail`;
    await expect.poll(() => existsSync(mail) && readdirSync(mail).length).toBeGreaterThan(0);
    // A sync takes a lock on a connection of its own.
    expect((await (await one.logInAsAdmin()).post('/pokedex/sync')).status).toBe(202);

    // Nothing fenced the old primary. Its timeline tells it from the new one, though it is named first.
    await primary.start();
    await primary.set('synchronous_standby_names', '');
    const both = { ...settings, DATABASE_URL: urlOf(primary, standby) };
    expect((await pokebox(['create-admin', 'elm'], both, 'New-Bark-Town-251\n')).code).toBe(0);
    expect(await sql("SELECT FROM users WHERE username = 'elm'")).toHaveLength(1);
    await standby.stop();
    for (let round = 0; round < 3; round++) await expectUnavailable(one, ash);
    // It comes back as a standby, and then as the primary.
    await standby.start({ asStandby: true });
    await expectUnavailable(one, ash);
    await standby.promote();
    await expect.poll(async () => (await ash.post('/posts/', { body: 'Back' })).status).toBe(201);
    expect(await sql("SELECT FROM posts WHERE body = 'Back'")).toHaveLength(1);
    expect(one.server.output.match(/the primary has moved/g)).toHaveLength(1);
  },
);

test(
  'behind poolers, a primary that hangs is left, and a standby that still follows it hides no write',
  LONG,
  async () => {
    const {
      primary,
      standbys: [heir, straggler],
      env,
      urlOf,
    } = await startCluster({ count: 2, password: '' });
    const pooled = await times(
      2,
      async (index) =>
        new URL(await startPgBouncer(urlOf([primary, heir][index]), { pool_mode: 'transaction' })),
    );
    const site = await startMeasured({
      ...env,
      DATABASE_URL: urlOf(...pooled),
      DATABASE_REPLICA_URLS: urlOf(heir, straggler),
      DATABASE_REPLICA_MAX_LAG_SECONDS: 60,
    });
    const ash = await site.register();
    await caughtUp(heir, site);
    // The straggler gets far ahead of the heir, in transactions that the promotion then loses.
    await heir.set('primary_conninfo', '');
    await expect.poll(() => heir.sql('SELECT FROM pg_stat_wal_receiver')).toEqual([]);
    await primary.sql(
      'DO $$ BEGIN FOR i IN 1..5000 LOOP PERFORM pg_current_xact_id(); COMMIT; END LOOP; END $$',
    );
    await caughtUp(straggler, site);

    primary.freeze();
    const hanging = ash.post('/posts/', { body: 'Lost' });
    await heir.promote();
    await site.follows(pooled[1]);
    expect((await hanging).status).toBe(503);
    primary.thaw();

    const { id } = await say(ash, 'After');
    await site.uses(heir, false);
    expect([(await site.get(`/posts/${id}`)).status, (await ash.get(`/posts/${id}`)).status]).toEqual([
      404, 200,
    ]);

    await straggler.stop();
    await heir.set('default_transaction_read_only', 'on');
    await expect.poll(async () => (await site.get('/health/ready')).status).toBe(503);
    expect((await ash.post('/posts/', { body: 'Refused' })).status).toBe(503);
  },
);

test('hosts are read as libpq writes them, and a bad list stops the start with its cause', async () => {
  const [a, b] = [await freePort(), await freePort()];
  const DATABASE_URL = `postgres://site:secret@127.0.0.1:${a},127.0.0.1:${b}/site`;
  const neither = RegExp(
    `^Cannot find a primary in DATABASE_URL. 127.0.0.1:${a}: .*REFUSED.* 127.0.0.1:${b}: `,
  );
  for (const [env, message] of [
    [{ DATABASE_URL }, neither],
    [{ DATABASE_URL: `postgres:///site?host=127.0.0.1,127.0.0.1&port=${a},${b}` }, neither],
    [
      { DATABASE_URL: `postgres://[::1]:${a},127.0.0.1:${b}/site` },
      RegExp(`primary in DATABASE_URL.*::1.*${b}`),
    ],
    [{ DATABASE_URL: `postgres:///site?host=127.0.0.1&port=${a},${b}` }, /one port, or one for each host/],
    [
      { DATABASE_URL: `${DATABASE_URL}?target_session_attrs=standby` },
      /target_session_attrs in DATABASE_URL must/,
    ],
    [{ DATABASE_URL: `postgres://127.0.0.1:${a},/site` }, /DATABASE_URL must be a URL/],
    [{ DATABASE_URL: `postgres://${Array(17).fill(`127.0.0.1:${a}`)}/site` }, /at most 16 hosts/],
    [{ DATABASE_REPLICA_URLS: DATABASE_URL }, /DATABASE_URL must be set along with DATABASE_REPLICA_URLS/],
    [{ DATABASE_URL, DATABASE_REPLICA_URLS: `127.0.0.1:${a}` }, /DATABASE_REPLICA_URLS must be a comma/],
    [{ DATABASE_URL, DATABASE_REPLICA_MAX_LAG_SECONDS: 61 }, /from 1 to 60/],
  ]) {
    const { code, output } = await pokebox(['migrate'], { DATA_DIR: scratchFolder(), ...env });
    expect({ code, output }).toEqual({ code: 1, output: expect.stringMatching(message) });
    expect(output).not.toContain('secret');
  }
});
