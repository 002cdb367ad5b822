import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { PASSWORD, tally, times } from '../support/client.ts';
import { useSite } from '../support/site.ts';
import { accepted, move, offer, trade, trader } from '../support/trading.ts';

const site = useSite();
const range = (from, count) => Array.from({ length: count }, (_, index) => from + index);
const pair = () =>
  Promise.all([
    trader(site, { for_trade: [1, 4, 7], wanted: [120, 151], pokemon: [1] }),
    trader(site, { for_trade: [120, 121], wanted: [1] }),
  ]);
const statusOf = async (party, { id }) => (await party.read(`/offers/${id}`)).status;
const exportOf = async (trainer, name) =>
  JSON.parse(strFromU8(unzipSync((await trainer.get('/account/export')).bytes)[`${name}.json`]));

test('a trade changes the lists once, when both have completed it', async () => {
  const [ash, misty] = await pair();
  const made = await offer(ash, misty, { give: [4, 1, 4], receive: [120], message: ' Hello ' });
  expect(made).toMatchObject({
    from: ash.user.profile_id,
    to: misty.user.profile_id,
    to_username: misty.user.username,
    give: [1, 4],
    receive: [120],
    message: 'Hello',
    status: 'open',
  });
  await move(misty, made, 'accept');
  await times(2, () => move(ash, made, 'complete'));
  expect(await misty.read(`/offers/${made.id}`)).toMatchObject({
    status: 'accepted',
    from_completed: true,
    to_completed: false,
  });
  expect(await site.read(ash.profile)).toMatchObject({ for_trade: [1, 4, 7], trade_count: 0 });

  for (const party of [misty, misty, ash])
    expect((await move(party, made, 'complete')).body.status).toBe('completed');
  expect([await site.read(ash.profile), await site.read(misty.profile)]).toMatchObject([
    { pokemon: [1, 120], wanted: [151], for_trade: [7], trade_count: 1 },
    { pokemon: [1, 4], wanted: [], for_trade: [121], trade_count: 1 },
  ]);
});

test('each move is open only to the right party at the right time', async () => {
  const reach = {
    open: [],
    accepted: ['accept'],
    declined: ['decline'],
    cancelled: ['accept', 'cancel'],
    completed: ['accept', 'complete'],
  };
  // As "sender's answer, recipient's answer". Every other move is a 409 for both.
  const expected = {
    'open accept': '403 200',
    'open decline': '403 200',
    'open cancel': '200 403',
    'accepted cancel': '200 200',
    'accepted complete': '200 200',
    'completed complete': '200 200',
  };
  const [ash, misty] = await Promise.all([trader(site, { for_trade: range(1, 40) }), site.register()]);
  let next = 0;
  for (const [status, path] of Object.entries(reach)) {
    for (const name of ['accept', 'decline', 'cancel', 'complete']) {
      const answers = await times(2, async (turn) => {
        const made = await offer(ash, misty, { give: [++next] });
        for (const step of path) await move(misty, made, step);
        if (status === 'completed') await move(ash, made, 'complete');
        const answer = await move([ash, misty][turn], made, name);
        if (answer.status !== 200) expect(await statusOf(ash, made)).toBe(status);
        return answer.status;
      });
      expect(answers.join(' '), `${status} ${name}`).toBe(expected[`${status} ${name}`] ?? '409 409');
    }
  }
});

test('one lists only their own offers, by status and direction', async () => {
  const [[ash, misty], brock] = await Promise.all([pair(), site.register()]);
  const sent = await offer(ash, misty, { give: [1] });
  const received = await accepted(misty, ash, { give: [120] });
  await offer(misty, brock, { give: [121] });
  const ids = async (query) => (await ash.all(`/offers/?${query}`)).map(({ id }) => id);
  expect(await ids('page_size=1')).toEqual([received.id, sent.id]);
  expect(await ids('direction=sent')).toEqual([sent.id]);
  expect(await ids('direction=received&status=open&status=accepted')).toEqual([received.id]);
  expect(await ids('status=declined')).toEqual([]);
  expect((await ash.get('/offers/?direction=sideways')).status).toBe(400);
});

test('a bad offer is refused on the field at fault', async () => {
  const [ash, misty] = await pair();
  await ash.ok('PATCH', ash.profile, { for_trade: range(1, 31) });
  for (const [fields, faults] of [
    [{ give: [120], receive: [1] }, ['give', 'receive']],
    [{ give: range(1, 31) }, ['give']],
    [{ give: [], receive: [] }, ['non_field_errors']],
    [{ give: [1], to: ash.user.profile_id }, ['to']],
    [{ give: [1], to: 999_999 }, ['to']],
    [{ give: [1], message: 'x'.repeat(401) }, ['message']],
  ]) {
    const { status, body } = await ash.post('/offers/', { to: misty.user.profile_id, ...fields });
    expect([status, Object.keys(body).sort()]).toEqual([400, faults]);
  }
  expect(await misty.all('/offers/')).toEqual([]);
});

test('the lists are checked again on accepting and on completing', async () => {
  const [ash, misty] = await pair();
  const made = await offer(ash, misty, { give: [1], receive: [120] });
  const whileChanged = async (trainer, lists, name) => {
    const { for_trade, pokemon } = await site.read(trainer.profile);
    await trainer.ok('PATCH', trainer.profile, lists);
    const { status, body } = await move(misty, made, name);
    await trainer.ok('PATCH', trainer.profile, { for_trade, pokemon });
    return `${status} ${body.detail}`;
  };
  expect(await whileChanged(ash, { for_trade: [] }, 'accept')).toMatch(/^409 .* Pokémon 1 for trade/);
  await move(misty, made, 'accept');
  await move(ash, made, 'complete');
  expect(await whileChanged(misty, { for_trade: [] }, 'complete')).toMatch(/^409 .* Pokémon 120 for trade/);
  expect(await whileChanged(ash, { pokemon: range(200, 5000) }, 'complete')).toMatch(/^409 .* 5000/);
  expect(await site.read(misty.profile)).toMatchObject({ pokemon: [], trade_count: 0 });
  expect((await move(misty, made, 'complete')).body.status).toBe('completed');
});

test('a trade cancels the offers in which the same trainer gives the same Pokémon, and no others', async () => {
  const [[ash, misty], brock] = await Promise.all([pair(), trader(site, { for_trade: [1] })]);
  const others = [
    await offer(ash, brock, { give: [1, 7] }),
    await accepted(brock, misty, { receive: [120] }),
    await offer(ash, brock, { give: [7], receive: [1] }),
    await accepted(brock, misty, { give: [1] }),
  ];
  await trade(ash, misty, { give: [1], receive: [120] });
  const statuses = await Promise.all(others.map((other) => statusOf(brock, other)));
  expect(statuses).toEqual(['cancelled', 'cancelled', 'open', 'accepted']);
});

describe('friend codes', () => {
  test('are taken as people write them', async () => {
    const ash = await site.register();
    const save = (friend_code) => ash.patch('/dj-rest-auth/user/', { friend_code });
    for (const [written, kept = written] of [
      ['SW-1234-5678-9012'],
      ['sw123456789012', 'SW123456789012'],
      ['ＳＷ－１２３４－５６７８－９０１２', 'SW-1234-5678-9012'],
      ['3ds: 1234–5678–9012', '3DS: 1234-5678-9012'],
      [' 0234\u00a05678  9012\u200e', '0234 5678 9012'],
      ['swqhtkzmbxrd', 'SWQHTKZMBXRD'],
      [null, ''],
    ])
      expect((await save(written)).body.friend_code, written).toBe(kept);
    for (const slip of ['SW-1234-5678-901', 'SW1234567890', '1234-5678-9O12', '1234567890123', 'ask me'])
      expect(Object.keys((await save(slip)).body), slip).toEqual(['friend_code']);
  });

  test('are shown only to the other party, while an offer is accepted or completed', async () => {
    const [ash, misty] = await pair();
    const codes = ['SW-1111-1111-1111', 'SW-2222-2222-2222'];
    await times(2, (turn) => [ash, misty][turn].patch('/dj-rest-auth/user/', { friend_code: codes[turn] }));
    const seen = ({ id }) =>
      times(2, async (turn) => (await [misty, ash][turn].read(`/offers/${id}`)).friend_code);
    const made = await offer(ash, misty, { give: [1] });
    expect(await seen(made)).toEqual([null, null]);
    await move(misty, made, 'accept');
    expect(await seen(made)).toEqual(codes);
    await move(misty, made, 'cancel');
    expect(await seen(made)).toEqual([null, null]);
    const done = await trade(ash, misty, { give: [1] });
    expect(await seen(done)).toEqual(codes);

    expect(JSON.stringify(await misty.read(ash.profile))).not.toContain(codes[0]);
    expect((await exportOf(ash, 'account')).friend_code).toBe(codes[0]);
    await ash.ok('PUT', `${misty.profile}/block`);
    expect(await seen(done)).toEqual([null, null]);
  });
});

test('a block cancels what is pending both ways, and stops new offers', async () => {
  const [[ash, misty], brock] = await Promise.all([pair(), site.register()]);
  const done = await trade(ash, misty, { give: [7] });
  const pending = [await offer(ash, misty, { give: [1] }), await accepted(misty, ash, { give: [120] })];
  const unrelated = await offer(ash, brock, { give: [1] });
  await misty.ok('PUT', `${ash.profile}/block`);
  const statuses = await Promise.all([done, ...pending, unrelated].map((made) => statusOf(ash, made)));
  expect(statuses).toEqual(['completed', 'cancelled', 'cancelled', 'open']);
  for (const [from, to, give] of [
    [ash, misty, [1]],
    [misty, ash, [120]],
  ]) {
    const { status, body } = await from.post('/offers/', { to: to.user.profile_id, give });
    expect(status).toBe(403);
    expect(JSON.stringify(body)).not.toMatch(/block/i);
  }
});

test('the recipient can report a message, even after a block, and staff clear it', async () => {
  const [[ash, misty], brock, oak] = await Promise.all([pair(), site.register(), site.logInAsAdmin()]);
  const { id } = await offer(ash, misty, { give: [1], message: 'Something rude' });
  await misty.ok('PUT', `${ash.profile}/block`);
  expect((await brock.post('/reports/', { offer: id, reason: 'Prying' })).status).toBe(400);
  const report = await misty.create('/reports/', { offer: id, reason: 'Rude' });
  expect(report).toMatchObject({ kind: 'offer', content: 'Something rude', author: ash.user.username });
  await oak.create(`/moderation/reports/${report.id}/remove`);
  expect((await misty.read(`/offers/${id}`)).message).toBe('');
});

test("both parties' exports have an offer, and it goes with either account while trade_count stays", async () => {
  const [ash, misty] = await pair();
  const { id } = await trade(ash, misty, { give: [1], message: 'For you' });
  for (const party of [ash, misty])
    expect(await exportOf(party, 'offers')).toMatchObject([
      { id, sender: ash.user.username, message: 'For you' },
    ]);
  await offer(misty, ash, { give: [120] });
  await ash.ok('DELETE', '/account/', { password: PASSWORD });
  expect(await misty.all('/offers/')).toEqual([]);
  expect((await site.read(misty.profile)).trade_count).toBe(1);
});

describe('with parallel callers', () => {
  test('a Pokémon that is promised to several goes to one', async () => {
    const [ash, others] = await Promise.all([
      trader(site, { for_trade: [25] }),
      times(5, () => site.register()),
    ]);
    const promised = await times(5, (turn) => accepted(ash, others[turn], { give: [25] }));
    await times(5, (turn) => move(ash, promised[turn], 'complete'));
    expect(tally(await times(5, (turn) => move(others[turn], promised[turn], 'complete')))).toEqual({
      200: 1,
      409: 4,
    });
    const profiles = await times(5, (turn) => site.read(others[turn].profile));
    expect(profiles.flatMap(({ pokemon }) => pokemon)).toEqual([25]);
    expect((await ash.read('/offers/?status=cancelled')).count).toBe(4);
  });

  test('the last place in a collection, and the last open offer, go to one', async () => {
    const [ash, misty] = await Promise.all([
      trader(site, { for_trade: range(1, 4) }),
      trader(site, { pokemon: range(100, 4999) }),
    ]);
    const gifts = await times(4, (turn) => accepted(ash, misty, { give: [turn + 1] }));
    await times(4, (turn) => move(ash, gifts[turn], 'complete'));
    expect(tally(await times(4, (turn) => move(misty, gifts[turn], 'complete')))).toEqual({ 200: 1, 409: 3 });
    const { for_trade } = await site.read(ash.profile);
    expect(for_trade).toHaveLength(3);

    await site.sql(
      "INSERT INTO offers (owner_id, recipient_id, give, receive) SELECT $1, $2, $3, '{}' FROM generate_series(1, 99)",
      [ash.user.pk, misty.user.pk, for_trade],
    );
    const answers = await times(4, () =>
      ash.post('/offers/', { to: misty.user.profile_id, give: for_trade }),
    );
    expect(tally(answers)).toEqual({ 201: 1, 400: 3 });
  });

  test('trades between every pair, amid list edits and follows, add up without a deadlock', async () => {
    const COUNT = 5;
    // Trainer a has Pokémon 10a + b for trainer b, and has also offered all of them to everyone.
    const stockOf = (a) => range(10 * (a + 1), COUNT);
    const trainers = await times(COUNT, (a) => trader(site, { for_trade: stockOf(a) }));
    const pairs = range(0, COUNT).flatMap((a) => range(0, COUNT).flatMap((b) => (a === b ? [] : [[a, b]])));
    await Promise.all(pairs.map(([a, b]) => offer(trainers[a], trainers[b], { give: stockOf(a) })));
    const deals = await Promise.all(
      pairs.map(([a, b]) => accepted(trainers[a], trainers[b], { give: [stockOf(a)[b]] })),
    );
    const answers = await Promise.all(
      pairs.flatMap(([a, b], index) => [
        move(trainers[a], deals[index], 'complete'),
        move(trainers[b], deals[index], 'complete'),
        trainers[a].put(`${trainers[a].profile}/for_trade/${500 + b}`),
        trainers[a].put(`${trainers[b].profile}/follow`),
      ]),
    );
    expect(answers.filter(({ status }) => status >= 300)).toEqual([]);
    for (const [a, trainer] of trainers.entries()) {
      const others = range(0, COUNT).filter((b) => b !== a);
      expect(await site.read(trainer.profile)).toMatchObject({
        pokemon: others.map((b) => stockOf(b)[a]),
        for_trade: [stockOf(a)[a], ...others.map((b) => 500 + b)],
        trade_count: 2 * others.length,
      });
      expect((await trainer.read('/offers/?status=open')).count).toBe(0);
    }
    // The server tries again after a deadlock, so only PostgreSQL knows of one. It counts them as connections end.
    await site.stop();
    expect(
      await site.sql('SELECT deadlocks::int FROM pg_stat_database WHERE datname = current_database()'),
    ).toEqual([{ deadlocks: 0 }]);
  });
});
