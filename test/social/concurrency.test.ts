import { beforeAll, expect, test } from 'vitest';
import { form, picture, tally, times } from '../support/client.ts';
import { expectCountsEqualRows } from '../support/invariants.ts';
import { useSite } from '../support/site.ts';

const site = useSite();
let trainers;
beforeAll(async () => (trainers = await times(50, () => site.register())));

const newPost = async () => (await trainers[0].create('/posts/', { body: 'Hot' })).id;

test('50 simultaneous likes, comments and unlikes leave exact counts', async () => {
  const post = await newPost();
  const [likes, comments] = await Promise.all([
    times(50, (index) => trainers[index].post('/likes/', { post })),
    times(50, (index) => trainers[index].post('/comments/', { post, body: 'Wow' })),
  ]);
  expect(tally([...likes, ...comments])).toEqual({ 201: 100 });
  expect(await site.read(`/posts/${post}`)).toMatchObject({ like_count: 50, comment_count: 50 });

  const unlikes = await times(100, (index) =>
    trainers[index % 50].delete(`/likes/${likes[index % 50].body.id}`),
  );
  expect(tally(unlikes)).toEqual({ 204: 50, 404: 50 });
  expect(await site.read(`/posts/${post}`)).toMatchObject({ like_count: 0, comment_count: 50 });
  await expectCountsEqualRows(site.sql);
});

test('one trainer liking 50 times at once likes once', async () => {
  const post = await newPost();
  expect(tally(await times(50, () => trainers[1].post('/likes/', { post })))).toEqual({ 201: 1, 400: 49 });
  expect((await site.read(`/posts/${post}`)).like_count).toBe(1);
});

test('likes that share a transaction each get their own answer and notification', async () => {
  const author = await site.register();
  const { id: post } = await author.create('/posts/', { body: 'Hot' });
  const likers = [author, ...trainers.slice(0, 20)];
  const namesOf = (some) => some.map(({ user }) => user.username);
  const told = async () => (await author.all('/notifications/')).map(({ actor }) => actor).sort();
  const likeAtOnce = (some) => Promise.all(some.map((liker) => liker.create('/likes/', { post })));

  const likes = await likeAtOnce(likers);
  expect(likes.map(({ owner }) => owner)).toEqual(namesOf(likers));
  expect(await site.read(`/likes/${likes[7].id}`)).toEqual(likes[7]);
  expect(await told()).toEqual(namesOf(likers.slice(1)).sort());

  await times(11, (index) => likers[index].ok('DELETE', `/likes/${likes[index].id}`));
  expect(await told()).toEqual(namesOf(likers.slice(11)).sort());

  // Some come back and some are new.
  await likeAtOnce([...likers.slice(6, 11), ...trainers.slice(20, 25)]);
  expect(await told()).toEqual(namesOf(trainers.slice(5, 25)).sort());
  expect(await site.sql('SELECT count(*)::int FROM notifications WHERE post_id = $1', [post])).toEqual([
    { count: 25 },
  ]);
});

test('a liker whose account goes at that moment spoils no other like', async () => {
  const post = await newPost();
  const leaver = await site.register();
  await site.sql(`
    CREATE FUNCTION lose_liker() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.owner_id = 0; RETURN NEW; END $$;
    CREATE TRIGGER lose_liker BEFORE INSERT ON likes FOR EACH ROW WHEN (NEW.owner_id = ${leaver.user.pk}) EXECUTE FUNCTION lose_liker()`);
  const answers = await times(31, (index) =>
    (index === 15 ? leaver : trainers[index]).post('/likes/', { post }),
  );
  await site.sql('DROP FUNCTION lose_liker CASCADE');
  expect(answers.splice(15, 1)[0].status).toSatisfy((status) => status >= 400 && status < 500);
  expect(tally(answers)).toEqual({ 201: 30 });
  expect((await site.read(`/posts/${post}`)).like_count).toBe(30);
});

test('deleting a post amid likes, unlikes and comments gives no 5xx', async () => {
  for (let round = 0; round < 3; round++) {
    const post = await newPost();
    const likes = await times(20, (index) => trainers[index].create('/likes/', { post }));
    const answers = await times(50, (index) => {
      if (index === 10) return trainers[0].delete(`/posts/${post}`);
      if (index < 20) return trainers[index].delete(`/likes/${likes[index].id}`);
      return trainers[index].post(index % 2 ? '/likes/' : '/comments/', { post, body: 'Late' });
    });
    expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
    expect((await site.get(`/posts/${post}`)).status).toBe(404);
  }
  await expectCountsEqualRows(site.sql);
});

test('ten simultaneous replacements of a picture leave exactly the one that won', async () => {
  const path = `/posts/${await newPost()}`;
  const answers = await times(10, () => trainers[0].patch(path, form({ image: picture('sprite.png') })));
  expect(tally(answers)).toEqual({ 200: 10 });
  expect(site.storedFiles()).toEqual([(await site.read(path)).image.split('/media/')[1]]);
});
