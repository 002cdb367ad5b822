import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { schema } from '../../dist/apps/api/src/schema.js';
import { fixture } from '../support/client.ts';
import { expectCountsEqualRows } from '../support/invariants.ts';
import { pokebox, ROOT } from '../support/processes.ts';
import { newSiteEnv, startSite } from '../support/site.ts';

test('no released migration has changed', () => {
  const released = JSON.parse(fixture('released/migrations.json'));
  const hashes = schema.migrations.map((Migration) => [
    Migration.name,
    createHash('sha256').update(new Migration().sql).digest('hex'),
  ]);
  expect(Object.fromEntries(hashes)).toMatchObject(released);
});

test('a backup in format 1 opens whole', async () => {
  const env = await newSiteEnv({ empty: true });
  expect(await pokebox(['restore', `${ROOT}test/fixtures/released/format-1.tar.gz`], env)).toMatchObject({
    code: 0,
  });
  const site = await startSite(env);
  const posts = await site.all('/posts/');
  expect([posts.length, site.storedFiles().length]).toEqual([9, 7]);
  expect((await site.get(posts.find((post) => post.image).image)).status).toBe(200);
  const illustrated = async () => [
    ...(await site.all('/posts/?has_image=true')),
    ...(await site.all('/news/')),
  ];
  await expect
    .poll(async () => new Set((await illustrated()).map((row) => row.image_width)), { timeout: 10_000 })
    .toEqual(new Set([600, 666]));
  expect((await (await site.logInAsAdmin()).read('/moderation/reports/')).count).toBe(1);
  await expectCountsEqualRows(site.sql);
});
