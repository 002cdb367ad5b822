// Trainers act at random and all at once. After each round, the site must agree with a model of what they were answered.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OPERATIONS } from '../support/calls.ts';
import { PASSWORD, times } from '../support/client.ts';
import { expectCountsEqualRows } from '../support/invariants.ts';
import { useSite } from '../support/site.ts';

const site = useSite();
const SEED = Number(process.env.FUZZ_SEED ?? 15);
const [TRAINERS, ROUNDS, STEPS] = [6, 4, 22];

const nameOf = ({ user }) => user.username;
const pairOf = (one, other) => [nameOf(one), nameOf(other)].sort().join();
const among = (items, pick) => items[pick % items.length];

class Model {
  trainers = [];
  posts = [];
  comments = [];
  likes = [];
  follows = [];
  blocks = [];
  offers = [];
  /** Pairs that blocked or unblocked in this round. What else they did to each other may have come before or after. */
  racing = new Set();
  sinceChecked = [];

  areApart = (one, other) => this.blocks.some(({ by, to }) => pairOf(by, to) === pairOf(one, other));
  standing = (rows) => rows.filter((row) => ![row, row.by, row.to, row.post].some((part) => part?.isGone));
  seenBy = (viewer, rows) =>
    this.standing(rows).filter(({ by, to = by }) => !this.areApart(viewer, by) && !this.areApart(viewer, to));

  add(rows, row) {
    rows.push(row);
    this.sinceChecked.push(row);
  }
}

async function call(trainer, method, path, body?) {
  const answer = await trainer.send(method, path, body);
  expect(answer.status, `${method} ${path}: ${JSON.stringify(answer.body)}`).toBeLessThan(500);
  return answer.status < 300 && (answer.body ?? true);
}

async function onPost(model, list, by, pick) {
  const post = among(model.posts, pick);
  const made = post && (await call(by, 'POST', `/${list}/`, { post: post.id, body: 'Hello' }));
  if (made) model.add(model[list], { id: made.id, by, to: post.by, post });
}

async function takeBack(model, list, by, pick) {
  const row = among(
    model[list].filter((one) => one.by === by),
    pick,
  );
  if (row && (await call(by, 'DELETE', `/${list}/${row.id}`))) row.isGone = true;
}

async function relate(model, list, by, to, method) {
  if (list === 'blocks') model.racing.add(pairOf(by, to));
  if (!(await call(by, method, `${to.profile}/${list.slice(0, -1)}`))) return;
  model[list] = model[list].filter((row) => row.by !== by || row.to !== to);
  if (method === 'PUT') model.add(model[list], { by, to });
}

const ACTS = {
  async post(model, by) {
    model.posts.push({ id: (await by.create('/posts/', { body: 'Hello' })).id, by });
  },
  like: (model, by, _, pick) => onPost(model, 'likes', by, pick),
  comment: (model, by, _, pick) => onPost(model, 'comments', by, pick),
  delete: (model, by, _, pick) =>
    takeBack(model, among(['likes', 'likes', 'comments', 'posts'], pick), by, pick >> 2),
  follow: (model, by, to, pick) => relate(model, 'follows', by, to, pick % 3 ? 'PUT' : 'DELETE'),
  block: (model, by, to, pick) => relate(model, 'blocks', by, to, pick % 4 ? 'DELETE' : 'PUT'),
  async offer(model, by, to, pick) {
    const made = await call(by, 'POST', '/offers/', {
      to: to.user.profile_id,
      give: [1 + (pick % 9)],
      receive: [],
    });
    if (made) model.offers.push({ id: made.id, by, to });
  },
  async answer(model, by, _, pick) {
    for (const { id } of model.offers.filter((offer) => offer.by === by || offer.to === by).slice(-4))
      for (const move of pick % 5 ? ['accept', 'complete'] : ['cancel'])
        await call(by, 'POST', `/offers/${id}/${move}`);
  },
};

async function newTrainer() {
  const trainer = await site.register();
  await trainer.ok('PATCH', trainer.profile, { for_trade: [1, 2, 3, 4, 5, 6, 7, 8, 9], wanted: [1, 2] });
  await trainer.create('/trackers/', { title: 'Kanto', dex: 'red-blue' });
  await trainer.create('/teams/', { title: 'Solo', paste: 'Pikachu\n- Thunderbolt' });
  return trainer;
}

/** Takes the site's word where a block raced with a follow, or with the making of a notification. */
async function settleRaces(model) {
  for (const row of model.sinceChecked.splice(0)) row.mayBeUntold = model.racing.has(pairOf(row.by, row.to));
  for (const follow of model.standing(model.follows)) {
    if (model.areApart(follow.by, follow.to)) follow.isGone = true;
    else if (model.racing.has(pairOf(follow.by, follow.to)))
      follow.isGone = !(await follow.by.read(follow.to.profile)).is_following;
  }
  model.racing.clear();
}

async function expectLists(model, viewer) {
  const ids = (rows) => rows.map(({ id }) => id).sort();
  for (const list of ['posts', 'comments', 'likes'])
    expect(ids(await viewer.all(`/${list}/?page_size=100`)), list).toEqual(
      ids(model.seenBy(viewer, model[list])),
    );
  const follows = model.standing(model.follows);
  const isFollowed = (author) =>
    author === viewer || follows.some(({ by, to }) => by === viewer && to === author);
  expect(ids(await viewer.all('/feed/'))).toEqual(
    ids(model.standing(model.posts).filter(({ by }) => isFollowed(by))),
  );

  const offers = await viewer.all('/offers/?page_size=100');
  for (const { id, status } of offers) {
    const { by, to } = model.offers.find((offer) => offer.id === id);
    if (model.areApart(by, to)) expect(['open', 'accepted']).not.toContain(status);
    if (status === 'completed') (viewer.trades ??= new Set()).add(id);
  }
  const profile = await site.read(viewer.profile);
  expect(profile).toMatchObject({
    follower_count: follows.filter(({ to }) => to === viewer).length,
    following_count: follows.filter(({ by }) => by === viewer).length,
  });
  // A trade with a trainer who left in the same round was never seen in the list.
  expect(profile.trade_count).toBeGreaterThanOrEqual(viewer.trades?.size ?? 0);
}

async function expectNotifications(model, viewer) {
  const told = (await viewer.all('/notifications/?page_size=100&kind=like&kind=comment&kind=follow')).map(
    ({ kind, actor, post, comment }) => [kind, actor, post, comment].join(),
  );
  const causes = ['like', 'comment', 'follow'].flatMap((kind) =>
    model
      .seenBy(viewer, model[`${kind}s`])
      .filter(({ by, to }) => to === viewer && by !== viewer)
      .map((row) => ({
        ...row,
        line: [kind, nameOf(row.by), row.post?.id, kind === 'comment' ? row.id : null].join(),
      })),
  );
  const expected = causes.filter(({ mayBeUntold, line }) => !mayBeUntold || told.includes(line));
  expect(told.sort()).toEqual(expected.map(({ line }) => line).sort());
}

/** Every list that a trainer can read, as OpenAPI has them. Profiles, blocks and past offers outlast a block. */
const LISTS = OPERATIONS.filter(
  ({ method, output, audience, path }) =>
    method === 'GET' &&
    output?.properties?.results &&
    audience !== 'staff' &&
    /^(\/profiles\/{id})?[^{]*$/.test(path),
).map(({ path }) => path);

async function expectNobodyHidden(model, viewer) {
  for (const list of LISTS) {
    const outlastsBlocks = ['/profiles', '/blocks', '/offers'].includes(list);
    const hidden = model.trainers.filter(
      (other) => other.isGone || (!outlastsBlocks && model.areApart(viewer, other)),
    );
    const page = await viewer.read(`${list.replace('{id}', viewer.user.profile_id)}?page_size=100`);
    for (const trainer of hidden) expect(JSON.stringify(page), list).not.toContain(`"${nameOf(trainer)}"`);
    if (!page.next) expect(page.count, list).toBe(page.results.length);
  }
}

test(
  'counts, notifications and visibility stay right under random parallel acts',
  { timeout: 180_000 },
  async () => {
    expect(LISTS).toEqual(expect.arrayContaining(['/teams', '/profiles/{id}/trades', '/notifications']));
    const model = new Model();
    const step = fc.tuple(fc.constantFrom(...Object.keys(ACTS)), fc.nat(999), fc.nat(999));
    const scripts = fc.sample(fc.array(fc.noBias(step), { minLength: STEPS, maxLength: STEPS }), {
      seed: SEED,
      numRuns: TRAINERS * ROUNDS,
    });
    const present = () => model.trainers.filter(({ isGone }) => !isGone);

    for (let round = 0; round < ROUNDS; round++) {
      model.trainers.push(...(await times(TRAINERS - present().length, newTrainer)));
      const trainers = present();
      const play = async (trainer, index) => {
        for (const [turn, [act, whom, pick]] of scripts[round * TRAINERS + index].entries()) {
          if (round % 2 && index === round && turn === STEPS / 2) {
            trainer.isGone = true;
            return trainer.ok('DELETE', '/account/', { password: PASSWORD });
          }
          await ACTS[act](model, trainer, among(trainers, whom), pick);
        }
      };
      await Promise.all(trainers.map(play));

      await settleRaces(model);
      for (const check of [expectLists, expectNotifications, expectNobodyHidden])
        await Promise.all(present().map((viewer) => check(model, viewer)));
      for (const { id, like_count, comment_count } of await site.all('/posts/?page_size=100')) {
        const countOf = (rows) => model.standing(rows).filter(({ post }) => post.id === id).length;
        expect([like_count, comment_count]).toEqual([countOf(model.likes), countOf(model.comments)]);
      }
      await expectCountsEqualRows(site.sql);
    }
    for (const rows of ['likes', 'comments', 'follows', 'blocks', 'offers'])
      expect(model.standing(model[rows]).length, `the run must end with some ${rows}`).toBeGreaterThan(0);
    expect(model.trainers.some(({ trades }) => trades?.size)).toBe(true);
  },
);
