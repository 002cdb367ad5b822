import { beforeAll, expect, test } from 'vitest';
import { PASSWORD } from '../support/client.ts';
import { useSite } from '../support/site.ts';
import { offer, trader } from '../support/trading.ts';

const site = useSite();
let oak;
beforeAll(async () => (oak = await site.logInAsAdmin()));

const page = (trainer) => `/moderation/trainers/${trainer.user.profile_id}`;
const logIn = ({ user }, password = PASSWORD) =>
  site.post('/dj-rest-auth/login/', { username: user.username, password });
const letTimePass = () =>
  site.sql("UPDATE suspensions SET until = now() - interval '1 second' WHERE until IS NOT NULL");

test('a hidden trainer leaves no trace in public, is seen by staff, and comes back whole', async () => {
  const misty = await trader(site, { wanted: [25] });
  const [quiet, busy] = [
    await misty.create('/posts/', { body: 'Hello' }),
    await misty.create('/posts/', { body: 'Busy' }),
  ];
  await site.sql(
    "INSERT INTO comments (owner_id, post_id, body) SELECT $1, $2, 'Hi' FROM generate_series(1, 60)",
    [misty.user.pk, busy.id],
  );
  const paths = [
    ...[
      '/posts/',
      '/posts/?page=last',
      '/posts/?search=spam',
      `/posts/${quiet.id}`,
      '/feed/',
      '/comments/',
      `/comments/?post=${quiet.id}`,
    ],
    ...[
      '/likes/',
      '/profiles/',
      '/profiles/?search=gary',
      '/profiles/?pokemon=25',
      '/teams/',
      '/trackers/',
      '/offers/',
      '/pokemon/25',
    ],
    ...[
      '/notifications/',
      '/notifications/unread',
      ...['', '/followers', '/following', '/trades'].map((rest) => misty.profile + rest),
    ],
  ];
  const everything = async () =>
    Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await misty.read(path)])));
  const without = await everything();

  const gary = await site.register('gary');
  await gary.ok('PATCH', gary.profile, { about: 'Spam', pokemon: [25], for_trade: [25] });
  const post = await gary.create('/posts/', { body: 'Spam' });
  for (const { id } of [quiet, busy, post]) {
    await gary.create('/likes/', { post: id });
    await gary.create('/comments/', { post: id, body: 'Spam' });
  }
  const reply = await misty.create('/comments/', { post: post.id, body: 'Go away' });
  const team = await gary.create('/teams/', { title: 'Spam', paste: 'Pikachu' });
  const tracker = await gary.create('/trackers/', { title: 'Spam', dex: 'national' });
  const made = await offer(gary, misty, { give: [25], message: 'Spam' });
  await gary.ok('PUT', `${misty.profile}/follow`);
  await misty.ok('PUT', `${gary.profile}/follow`);
  await expect.poll(() => misty.all('/notifications/?kind=trade_match')).toHaveLength(1);
  const whole = await everything();
  const own = [
    ...[
      `/posts/${post.id}`,
      `/comments/${reply.id}`,
      `/teams/${team.id}`,
      `/teams/${team.id}/export`,
      `/offers/${made.id}`,
    ],
    ...['', '/entries', '/export'].map((rest) => `/trackers/${tracker.id}${rest}`),
    ...['', '/pokemon', '/pokemon/export', '/progress', '/followers', '/trades', '/compare/1'].map(
      (rest) => gary.profile + rest,
    ),
  ];

  for (const end of [() => oak.ok('PATCH', page(gary), { is_active: true }), letTimePass]) {
    await oak.ok('PATCH', page(gary), {
      is_active: false,
      hide_content: true,
      until: '2099-01-01T00:00:00Z',
    });
    expect(await everything()).toEqual(without);
    for (const path of own) expect((await misty.get(path)).status, path).toBe(404);
    for (const filter of ['owner__profile', 'likes__owner__profile'])
      expect((await site.read(`/posts/?${filter}=${gary.user.profile_id}`)).count).toBe(0);
    for (const path of ['/likes/', '/comments/', '/reports/'])
      expect((await misty.post(path, { post: post.id, body: 'Hm', reason: 'Hm' })).status, path).toBe(400);
    expect((await misty.post(`/offers/${made.id}/accept`)).status).toBe(404);
    expect(await oak.all(`/moderation/posts/?owner__profile=${gary.user.profile_id}`)).toMatchObject([
      { comment_count: 2 },
    ]);
    expect(await oak.all(`/moderation/comments/?owner__profile=${gary.user.profile_id}`)).toHaveLength(3);
    expect((await oak.read(`/moderation/posts/${post.id}`)).body).toBe('Spam');
    await end();
    expect(await everything()).toEqual(whole);
  }
});

test('the count of posts stays exact as a hidden trainer loses posts, returns and writes more', async () => {
  const james = await site.register();
  const expectExact = async () =>
    expect((await site.read('/posts/')).count).toBe((await site.all('/posts/')).length);
  for (let round = 0; round < 2; round++) {
    const again = await site.logIn(james.user.username);
    const { id } = await again.create('/posts/', { body: 'One' });
    await again.create('/posts/', { body: 'Two' });
    await oak.ok('PATCH', page(james), { is_active: false, hide_content: true });
    await expectExact();
    await oak.ok('DELETE', `/moderation/posts/${id}`);
    await expectExact();
    await oak.ok('PATCH', page(james), { is_active: true });
  }
});

test('only the right password learns why and until when, and it gets in as soon as the time is up', async () => {
  const jessie = await site.register();
  const wrong = (await logIn(jessie, 'wrong')).body;
  await oak.ok('PATCH', page(jessie), {
    is_active: false,
    reason: 'Stealing',
    until: '2099-06-02T20:00:00+02:00',
  });
  expect(await logIn(jessie)).toMatchObject({
    status: 400,
    body: { non_field_errors: ['This account is suspended until 2099-06-02 18:00 UTC. Reason: Stealing'] },
  });
  expect((await logIn(jessie, 'wrong')).body).toEqual(wrong);
  expect((await site.get(jessie.profile)).status).toBe(200);

  await letTimePass();
  expect(await oak.read(page(jessie))).toMatchObject({ is_active: true, reason: '', until: null });
  expect(await oak.all('/moderation/trainers/?is_suspended=true')).toEqual([]);
  expect((await logIn(jessie)).status).toBe(200);
});

test('terms need a suspension, and those that are left out stay', async () => {
  const meowth = await site.register();
  expect((await oak.patch(page(meowth), { hide_content: true })).body).toHaveProperty('hide_content');
  await oak.ok('PATCH', page(meowth), { is_active: false, reason: 'Talking', until: '2099-01-01' });
  await oak.ok('PATCH', page(meowth), { is_active: false, until: '2099-01-01' });
  expect(await oak.ok('PATCH', page(meowth), { until: null })).toMatchObject({
    is_active: false,
    reason: 'Talking',
    until: null,
  });
  expect(await oak.all(`/moderation/log/?trainer=${meowth.user.username}`)).toMatchObject([
    { action: 'trainer.amend_suspension', detail: 'Suspended with no end. Reason: Talking' },
    { action: 'trainer.suspend' },
  ]);
});
