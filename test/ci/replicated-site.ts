import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import { ADMIN_ENV, freePort } from '../support/processes.ts';
import { newSiteEnv, startSite } from '../support/site.ts';
import { startPostgres15, startStandbyOf } from './system-postgres.ts';

/** For a test that starts several servers, on a machine that may be busy. */
export const LONG = { timeout: 300_000 };

/** A primary with an empty site, and its standbys. `urlOf` names the site's database on any of them. */
export async function startCluster({ count = 1, password = 'Red,Blue@1996' } = {}) {
  const primary = await startPostgres15();
  const env = { ...(await newSiteEnv({ empty: true, postgresUrl: primary.url })), ...ADMIN_ENV };
  if (password) {
    const rules = `${primary.folder}/pg_hba.conf`;
    writeFileSync(rules, `host all site all scram-sha-256\n${readFileSync(rules)}`);
    await primary.sql(`ALTER ROLE site PASSWORD '${password}'; SELECT pg_reload_conf()`);
    env.DATABASE_URL = env.DATABASE_URL.replace('@', `:${encodeURIComponent(password)}@`);
  }
  const standbys = [];
  while (standbys.length < count) standbys.push(await startStandbyOf(primary));
  const urlOf = (...servers) =>
    env.DATABASE_URL.replace(primary.host, servers.map(({ host }) => host).join());
  return { primary, standbys, env, urlOf };
}

/** An instance, with ways to read its metrics. */
export async function startMeasured(env) {
  const METRICS_PORT = await freePort();
  const site = await startSite({ ...env, METRICS_PORT });
  const metric = async (name) => {
    const [response] = await once(get(`http://127.0.0.1:${METRICS_PORT}/`), 'response');
    const line = (await text(response)).split('\n').find((one) => one.startsWith(`pokebox_${name} `));
    return Number(line?.split(' ')[1] ?? 0);
  };
  return Object.assign(site, {
    metric,
    reads: (server, reason) => metric(`public_reads_total{server="${server}",reason="${reason}"}`),
    lagOf: ({ host }) => metric(`standby_lag_seconds{server="${host}"}`),
    uses: ({ host }, isUsed = true) =>
      expect.poll(() => metric(`standby_in_use{server="${host}"}`)).toBe(Number(isUsed)),
    follows: ({ host }) => expect.poll(() => metric(`database_primary{server="${host}"}`)).toBe(1),
  });
}

/** Once the standby has all that the primary has now, and each instance has seen a later heartbeat on it. */
export async function caughtUp(standby, ...instances) {
  for (const instance of instances) await instance.uses(standby);
  const since = performance.now();
  const hasPassed = async (instance) => performance.now() - since > 1000 * (await instance.lagOf(standby));
  for (const instance of instances) await expect.poll(() => hasPassed(instance)).toBe(true);
}

export async function pause(standby) {
  await standby.sql('SELECT pg_wal_replay_pause()');
  await expect
    .poll(() => standby.sql('SELECT pg_get_wal_replay_pause_state() AS state'))
    .toEqual([{ state: 'paused' }]);
}

export const resume = (standby) => standby.sql('SELECT pg_wal_replay_resume()');

/** Runs `round` again and again, until the running test stops it or ends. A round that throws fails `advance` and `stop`. */
export function keepDoing(round) {
  let [isRunning, rounds, failure] = [true, 0, undefined];
  const finished = (async () => {
    while (isRunning) await round().then(() => rounds++);
  })().catch((error) => (failure = error));
  onTestFinished(() => ((isRunning = false), finished.then(() => undefined)));
  return {
    async advance(count = 3) {
      const target = rounds + count;
      await expect.poll(() => !!failure || rounds >= target).toBe(true);
      if (failure) throw failure;
    },
    async stop() {
      isRunning = false;
      await finished;
      if (failure) throw failure;
    },
  };
}
