import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tally, times } from '../support/client.ts';
import { startedDataFolder } from '../support/embedded.ts';
import { listen, missed, say } from '../support/events.ts';
import { freePort, pokebox } from '../support/processes.ts';
import { newSiteEnv, startSite } from '../support/site.ts';

test('workers share a port and a database, a dead one is replaced, and all stop together', async () => {
  const [DATA_DIR, METRICS_PORT] = [startedDataFolder(), await freePort()];
  const site = await startSite({ DATA_DIR, WORKERS: 2, METRICS_PORT });
  const answeringPids = async () => {
    await times(8, () => site.get('/health', { connection: 'close' }));
    return [
      ...new Set([...site.server.output.matchAll(/"pid":(\d+),"request_id"/g)].map(([, pid]) => Number(pid))),
    ];
  };
  await expect.poll(answeringPids).toHaveLength(2);

  const ash = await site.register();
  const { id } = await ash.create('/posts/', { body: 'Seen by all' });
  expect(tally(await times(20, () => ash.get(`/posts/${id}`, { connection: 'close' })))).toEqual({ 200: 20 });
  const metrics = async () => (await fetch(`http://127.0.0.1:${METRICS_PORT}/metrics`)).text();
  await expect
    .poll(metrics)
    .toContain('http_request_duration_seconds_count{method="GET",route="/posts/:id",status="200"} 20');

  process.kill((await answeringPids())[0], 'SIGKILL');
  await expect.poll(() => site.server.output).toContain('a worker died');
  await expect.poll(answeringPids).toHaveLength(3);

  const streams = await times(4, () => listen(ash));
  await say(ash, 'Heard by all');
  for (const stream of streams) await stream.reaches('Heard by all');
  await missed(ash, streams[0].lastId);
  await expect.poll(metrics).toContain('pokebox_event_streams 4');
  expect(await metrics()).not.toContain('route="/events"');
  expect(await site.stop()).toBe(0);
  for (const stream of streams) await stream.ends();
  expect(streams.filter(({ response }) => !response.complete)).toEqual([]);
  expect(existsSync(`${DATA_DIR}/postgres/postmaster.pid`)).toBe(false);
});

test('workers that cannot listen stop the start', async () => {
  const first = await startSite(await newSiteEnv());
  const second = await pokebox(['serve'], { ...first.env, PORT: first.server.port, WORKERS: 2 });
  expect(second).toEqual({ code: 1, output: expect.stringContaining('Cannot listen') });
});
