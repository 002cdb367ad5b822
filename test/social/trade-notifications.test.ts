import { beforeEach, describe, expect, test } from 'vitest';
import { times } from '../support/client.ts';
import { newSiteEnv, startSite, useSite } from '../support/site.ts';
import { SLOW } from '../support/slow.ts';
import { accepted, move, offer, trade, trader } from '../support/trading.ts';

const site = useSite();
const range = (from, count) => Array.from({ length: count }, (_, index) => from + index);
const heard = async (trainer, kind) => (await trainer.all(`/notifications/?kind=${kind}`)).reverse();
const unread = async (trainer) => (await trainer.read('/notifications/unread')).count;
const allTold = (where = site) =>
  expect.poll(() => where.sql('SELECT FROM trade_match_backlog'), { timeout: 30_000 }).toEqual([]);

describe('offer', () => {
  const statuses = async (trainer) => (await heard(trainer, 'offer')).map(({ offer_status }) => offer_status);
  const pair = () => Promise.all([trader(site, { for_trade: [1, 4] }), site.register()]);

  test('the recipient hears of a new offer, unless it is taken back', async () => {
    const [ash, misty] = await pair();
    const made = await offer(ash, misty, { give: [1], message: 'For you' });
    expect(await heard(misty, 'offer')).toMatchObject([
      { actor: ash.user.username, offer: made.id, offer_status: 'open', text: 'For you', pokemon: null },
    ]);
    await move(ash, made, 'cancel');
    expect([await statuses(ash), await statuses(misty), await unread(misty)]).toEqual([[], [], 0]);
  });

  test('the other party hears of each move once', async () => {
    const [ash, misty] = await pair();
    await move(misty, await offer(ash, misty, { give: [1] }), 'decline');
    await move(ash, await accepted(ash, misty, { give: [1] }), 'cancel');
    await move(misty, await trade(ash, misty, { give: [1] }), 'complete');
    expect(await statuses(ash)).toEqual(['declined', 'accepted', 'accepted', 'completed']);
    expect(await statuses(misty)).toEqual(['open', 'open', 'cancelled', 'open']);
  });

  test('whoever counted on a Pokémon hears that it has gone to another', async () => {
    const [[ash, misty], [asker, promised, offered]] = await Promise.all([
      pair(),
      times(3, () => site.register()),
    ]);
    await offer(asker, ash, { receive: [1] });
    await accepted(ash, promised, { give: [1] });
    await offer(ash, offered, { give: [1] });
    await trade(ash, misty, { give: [1] });
    expect(await heard(asker, 'offer')).toMatchObject([
      { actor: ash.user.username, offer_status: 'cancelled' },
    ]);
    expect([await statuses(promised), await statuses(offered)]).toEqual([['open', 'cancelled'], []]);
    expect(await statuses(ash)).toEqual(['accepted', 'accepted', 'completed']);
  });

  test('nobody hears of what a block cancels, even once it is lifted', async () => {
    const [ash, misty] = await pair();
    await offer(ash, misty, { give: [1] });
    await accepted(ash, misty, { give: [4] });
    for (const method of ['PUT', 'DELETE']) await misty.ok(method, `${ash.profile}/block`);
    expect([await statuses(ash), await statuses(misty)]).toEqual([['accepted'], ['open']]);
  });
});

describe('trade_match', () => {
  // Or a trainer who is new here would hear of a list that the test before had changed.
  beforeEach(() => allTold());

  const matches = async (trainer) => (await heard(trainer, 'trade_match')).map(({ pokemon }) => pokemon);

  test('every route that adds to for_trade tells those who want it, once for a whole change', async () => {
    const [wanter, blocker, muted, patcher, putter, importer, trier] = await times(7, () =>
      trader(site, { wanted: [1, 25, 1000, 1020] }),
    );
    await blocker.ok('PUT', `${importer.profile}/block`);
    await muted.ok('PATCH', '/notifications/settings', { trade_match: false });
    await patcher.ok('PATCH', patcher.profile, { for_trade: [1, 2], pokemon: [25] });
    await putter.ok('PUT', `${putter.profile}/for_trade/pikachu`);
    await importer.ok('POST', `${importer.profile}/for_trade/import`, range(1, 1000).join('\n'));
    await trier.ok('POST', `${trier.profile}/for_trade/import?dry_run`, '1020');
    await allTold();

    const byActor = async (trainer) =>
      Object.fromEntries(
        (await heard(trainer, 'trade_match')).map(({ profile_id, pokemon }) => [profile_id, pokemon]),
      );
    const [fromPatch, fromPut, fromImport] = [
      { [patcher.user.profile_id]: [1] },
      { [putter.user.profile_id]: [25] },
      { [importer.user.profile_id]: [1, 25, 1000] },
    ];
    expect(await unread(wanter)).toBe(3);
    expect(await byActor(wanter)).toEqual({ ...fromPatch, ...fromPut, ...fromImport });
    for (const trainer of [blocker, importer])
      expect(await byActor(trainer)).toEqual({ ...fromPatch, ...fromPut });
    expect(await matches(muted)).toEqual([]);
  });

  test('taking Pokémon off the list withdraws it, and only new ones ring again', async () => {
    const [wanter, giver] = await Promise.all([
      trader(site, { wanted: [2001, 2002, 2003] }),
      site.register(),
    ]);
    const put = (for_trade) => giver.ok('PATCH', giver.profile, { for_trade });
    await put([2001, 2002]);
    await allTold();
    await put([2002]);
    expect(await matches(wanter)).toEqual([[2002]]);
    await put([]);
    expect([await matches(wanter), await unread(wanter)]).toEqual([[], 0]);

    await wanter.create('/notifications/read', {});
    await put([2001]);
    await put([2001, 2002, 2003]);
    await allTold();
    expect(await heard(wanter, 'trade_match')).toMatchObject([
      { pokemon: [2001, 2002], is_read: true },
      { pokemon: [2003], is_read: false },
    ]);
  });

  test('two instances tell thousands once each, though one is killed on the way', SLOW, async () => {
    const WANTERS = 6000;
    const env = await newSiteEnv();
    const first = await startSite(env);
    await first.sql(`
      WITH made AS (
        INSERT INTO users (username, username_key) SELECT 'wanter' || n, 'wanter' || n FROM generate_series(1, ${WANTERS}) n RETURNING id
      ) INSERT INTO profiles (owner_id, about, wanted) SELECT id, '', '{7,25}' FROM made`);
    const giver = await trader(first, { for_trade: range(1, 1000) });
    const begun = () => first.sql('SELECT FROM trade_match_backlog WHERE told_up_to > 0');
    await expect.poll(begun, { interval: 5, timeout: 10_000 }).toHaveLength(1);
    await first.stop('SIGKILL');
    expect(await begun()).toHaveLength(1);

    const others = await times(2, () => startSite(env));
    giver.url = others[0].url;
    for (const method of ['DELETE', 'PUT']) await giver.ok(method, `${giver.profile}/for_trade/25`);
    await allTold(first);
    expect(
      await first.sql(`
        SELECT count(*)::int AS told, count(DISTINCT owner_id)::int AS trainers FROM notifications WHERE 7 = ANY (pokemon)
        UNION ALL SELECT count(*)::int, count(DISTINCT owner_id)::int FROM notifications WHERE 25 = ANY (pokemon)`),
    ).toEqual(Array(2).fill({ told: WANTERS, trainers: WANTERS }));
  });
});
