import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { difference, Player } from '../fixtures/contract/replay.mjs';
import { Client, fixture, form, picture, tally, times } from '../support/client.ts';
import { follow, listen, say } from '../support/events.ts';
import { expectCountsEqualRows } from '../support/invariants.ts';
import { ADMIN_ENV, freePort } from '../support/processes.ts';
import { startS3 } from '../support/s3.ts';
import { newSiteEnv, scratchFolder, startSite } from '../support/site.ts';
import { expectAcknowledgedWrites, streamWrites } from '../support/write-stream.ts';
import { startPgBouncer } from './pgbouncer.ts';
import { startPostgres15 } from './system-postgres.ts';

/** nginx as docs/deployment.md sets it up. It does not resend a write, so a lost one would show as a 502. */
async function startProxy(port, instances) {
  const folder = scratchFolder();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder}/${kind};`,
  );
  writeFileSync(
    `${folder}/nginx.conf`,
    `daemon off; master_process off; pid ${folder}/pid; events {}
     http {
       access_log off; ${temporary.join(' ')}
       upstream pokebox { ${instances.map(({ server }) => `server 127.0.0.1:${server.port};`).join(' ')} keepalive 32; }
       server {
         listen 127.0.0.1:${port}; client_max_body_size 34m;
         location / {
           proxy_pass http://pokebox; proxy_http_version 1.1; proxy_set_header Connection "";
           proxy_set_header Host $http_host; proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
         }
       }
     }`,
  );
  const nginx = spawn('/usr/sbin/nginx', ['-c', `${folder}/nginx.conf`, '-e', `${folder}/errors`], {
    stdio: 'ignore',
  });
  onTestFinished(() => (nginx.kill(), once(nginx, 'exit')));
  const proxy = new Client(`http://localhost:${port}`);
  await expect
    .poll(() =>
      proxy.get('/health').then(
        ({ status }) => status,
        () => 0,
      ),
    )
    .toBe(200);
  return proxy;
}

async function startTwo(settings, pooler?) {
  const [postgres, s3, port] = [await startPostgres15(), await startS3(), await freePort()];
  const env = {
    ...(await newSiteEnv({ empty: true, postgresUrl: postgres.url })),
    ...s3.env,
    ...ADMIN_ENV,
    ...settings,
  };
  if (pooler) env.DATABASE_URL = await startPgBouncer(env.DATABASE_URL, pooler);
  const instances = await times(2, () =>
    startSite({ ...env, DATA_DIR: scratchFolder(), PUBLIC_URL: `http://localhost:${port}`, TRUST_PROXY: 1 }),
  );
  return { postgres, instances, proxy: await startProxy(port, instances) };
}

test('two instances that start together migrate and seed once, and pass the contract as one', async () => {
  const { instances, proxy } = await startTwo();
  expect(
    await instances[0].sql(
      'SELECT (SELECT count(*) FROM users) AS users, (SELECT count(*) FROM pokemon) AS pokemon',
    ),
  ).toEqual([{ users: '1', pokemon: '1351' }]);
  const player = new Player(proxy.url);
  for (const step of JSON.parse(fixture('contract/cases.json')))
    expect(difference(step.expect, await player.play(step)), step.name).toBeNull();
  for (const { server } of instances) expect(server.output).toContain('"path":"/posts/"');
});

test('a login, an upload, a logout and a rate limit on one hold on the other', async () => {
  const {
    instances: [one, other],
  } = await startTwo({ RATE_LIMITS: 'on' });
  const ash = await one.register();
  const ashElsewhere = new Client(other.url, ash.login);
  const { image } = await ashElsewhere.create('/posts/', form({ body: 'Look', image: picture() }));
  expect((await one.get(new URL(image).pathname)).status).toBe(200);
  await ash.create('/dj-rest-auth/logout/');
  expect((await ashElsewhere.get('/dj-rest-auth/user/')).status).toBe(401);

  const guess = (instance) => instance.post('/dj-rest-auth/login/', { username: 'oak', password: 'wrong' });
  expect(tally(await times(25, () => guess(one)))).toEqual({ 400: 25 });
  expect((await guess(other)).status).toBe(429);
});

test('SIGTERM to one under load loses no request; a database outage is a 503 that heals', async () => {
  const { postgres, instances, proxy } = await startTwo();
  const stream = streamWrites(await proxy.register(), { callers: 8 });
  await stream.advance(20);
  expect(await instances[0].stop()).toBe(0);
  await stream.advance(20);
  expect([stream.failures, [...stream.statuses].sort()]).toEqual([0, [201, 204]]);

  await postgres.stop();
  const statuses = await times(
    3,
    async (index) => (await proxy.get(['/posts/', '/health/ready', '/health'][index])).status,
  );
  expect(statuses).toEqual([503, 503, 200]);
  await postgres.start();
  await stream.advance();
  await stream.stop();
  expect([...stream.statuses].sort()).toEqual([201, 204, 503]);
  await expectAcknowledgedWrites(proxy, stream);
  await expectCountsEqualRows(instances[1].sql);
});

test.for([
  ['directly', undefined],
  ['behind a transaction pooler', { pool_mode: 'transaction', default_pool_size: 3, server_login_retry: 1 }],
])(
  "each delivers the other's events, through nginx and across a crash of PostgreSQL, %s",
  async ([, pooler]) => {
    const { postgres, instances, proxy } = await startTwo({}, pooler);
    const writers = await times(2, (index) => instances[index].register());
    const reader = await proxy.register();
    for (const writer of writers) await follow(reader, writer);
    const streams = await Promise.all([...instances, proxy].map(({ url }) => listen(reader, { url })));
    const written = [];
    const writeOnBoth = async () => {
      written.push(...(await times(20, async (index) => (await say(writers[index % 2], 'Hi')).id)));
      for (const { events } of streams)
        await expect.poll(() => events.map(({ data }) => data.id).sort()).toEqual(written.toSorted());
    };
    await writeOnBoth();

    await postgres.stop();
    expect((await reader.get('/events')).status).toBe(503);
    await postgres.start();
    for (const instance of instances)
      await expect
        .poll(async () => tally(await times(10, () => instance.get('/posts/'))))
        .toEqual({ 200: 10 });
    await writeOnBoth();
    for (const { events } of streams) expect(events).toEqual(streams[0].events);

    const resumed = await listen(reader, { url: instances[1].url, from: streams[0].events[9].id });
    await expect.poll(() => resumed.events).toEqual(streams[0].events.slice(10));
  },
);
