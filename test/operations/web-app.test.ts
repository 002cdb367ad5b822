import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { form, PASSWORD, picture } from '../support/client.ts';
import { useSite } from '../support/site.ts';
import { trader } from '../support/trading.ts';

const site = useSite();

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8';
const HOSTILE = `"></title><script>$&$'</script>`;
const ESCAPED = '&quot;&gt;&lt;/title&gt;&lt;script&gt;$&amp;$&#39;&lt;/script&gt;';

/** Unlike fetch, it follows no redirect, adds no header and unpacks nothing. */
const ask = ({ url }, path, headers = {}) =>
  new Promise((resolve, reject) =>
    request(url, { path, headers }, async (answer) =>
      resolve({ status: answer.statusCode, headers: answer.headers, bytes: await buffer(answer) }),
    )
      .on('error', reject)
      .end(),
  );

async function pageAt(path, client = site) {
  const { status, headers, bytes } = await client.get(path);
  expect([status, headers.get('content-type')], path).toEqual([200, 'text/html; charset=utf-8']);
  return String(bytes);
}

/** The title and the meta tags of a page, still escaped. */
async function headOf(path, client = site) {
  const page = await pageAt(path, client);
  expect(page.match(/<script/g)).toHaveLength(1);
  const tags = [...page.matchAll(/<meta (?:name|property)="([^"]+)" content="([^"]*)" \/>/g)];
  return {
    title: /<title>(.*?)<\/title>/s.exec(page)[1],
    ...Object.fromEntries(tags.map((tag) => tag.slice(1))),
  };
}

const assetsOf = (page) => [...page.matchAll(/(?:src|href)="([^"]+\.(?:js|css))"/g)].map(([, path]) => path);

async function policyOf(client) {
  const policy = (await client.get('/app/')).headers.get('content-security-policy');
  const rules = policy.split(';').map((rule) => rule.trim().split(' '));
  return Object.fromEntries(rules.map(([name, ...sources]) => [name, sources]));
}

test('a browser at the root is sent to the site', async () => {
  const { status, headers } = await ask(site, '/', { accept: BROWSER });
  expect([status, headers.location]).toEqual([302, '/app/']);
  expect(headers.vary).toContain('Accept');
  expect((await ask(site, '/posts/', { accept: BROWSER })).headers['content-type']).toContain('json');
});

test.for([
  ['no preference', undefined],
  ['curl', '*/*'],
  ['axios', 'application/json, text/plain, */*'],
  ['Java', 'text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2'],
  ['a program that takes either', 'text/html, application/json'],
])('the root stays JSON for %s', async ([, accept]) => {
  const { status, headers, bytes } = await ask(site, '/', accept && { accept });
  expect([status, JSON.parse(bytes)]).toEqual([200, await site.read('/')]);
  expect(headers.vary).toContain('Accept');
});

test('every path below /app gets the page, whose assets are found from any depth', async () => {
  const assets = assetsOf(await pageAt('/app/'));
  expect(assets.length).toBeGreaterThan(1);
  for (const path of ['/app', '/app/trainers/1/lists/shiny', '/app/pokedex?type=fire', '/app/no/such/page'])
    expect(assetsOf(await pageAt(path)), path).toEqual(assets);
  expect((await site.get('/app/')).headers.get('cache-control')).toBe('no-cache');
});

test('assets are hashed, precompressed and cached for a year', async () => {
  for (const path of assetsOf(await pageAt('/app/'))) {
    expect(path).toMatch(/^\/app\/assets\/[\w.-]+-[\w-]{8}\.(js|css)$/);
    const plain = await ask(site, path);
    expect([plain.status, plain.headers['content-encoding']]).toEqual([200, undefined]);
    for (const [encoding, unpack] of Object.entries({ br: brotliDecompressSync, gzip: gunzipSync })) {
      const { headers, bytes } = await ask(site, path, { 'accept-encoding': encoding });
      expect(headers).toMatchObject({
        'content-encoding': encoding,
        'content-type': expect.stringMatching(/javascript|css/),
        'cache-control': 'public, max-age=31536000, immutable',
        vary: expect.stringMatching(/accept-encoding/i),
      });
      expect(unpack(bytes).equals(plain.bytes)).toBe(true);
    }
  }
});

test.for(['gone-12345678.js', '../index.html', '%2e%2e/%2e%2e/%2e%2e/package.json', '%00.js'])(
  'the asset "%s" is refused, and the refusal is not kept',
  async (name) => {
    const { status, headers } = await ask(site, `/app/assets/${name}`);
    expect([400, 403, 404]).toContain(status);
    expect(headers['cache-control'] ?? '').not.toContain('immutable');
  },
);

test('the policy allows only scripts from the site, and the page has no other', async () => {
  const policy = await policyOf(site);
  expect(policy['script-src'] ?? policy['default-src']).toEqual(["'self'"]);
  expect(policy['img-src']).toEqual([
    "'self'",
    'data:',
    'blob:',
    site.url,
    'https://raw.githubusercontent.com',
  ]);
  expect((await pageAt('/app/')).match(/<script.*?<\/script>/gs)).toEqual([
    expect.stringMatching(/^<script [^>]*src="\/app\/assets\/[^>]*><\/script>$/),
  ]);
});

describe('a pasted link', () => {
  test('to a post shows its words, and its picture or else the avatar', async () => {
    const ash = await site.register('ash');
    const post = await ash.create('/posts/', form({ body: HOSTILE, image: picture() }));
    expect(await headOf(`/app/posts/${post.id}`)).toMatchObject({
      title: 'A post by ash',
      'og:title': 'A post by ash',
      'og:description': ESCAPED,
      'og:image': post.image,
      'twitter:card': 'summary_large_image',
    });
    const plain = await ash.create('/posts/', { body: 'Words alone' });
    expect(await headOf(`/app/posts/${plain.id}`)).toMatchObject({
      'og:image': plain.profile_avatar,
      'twitter:card': 'summary',
    });
  });

  test('to a profile, a tracker or a team says whose it is', async () => {
    const misty = await trader(site, { about: HOSTILE, pokemon: [7, 120] });
    const { username, profile_id, profile_avatar } = misty.user;
    expect(await headOf(`/app/trainers/${profile_id}/teams`)).toMatchObject({
      'og:title': username,
      'og:description': `2 Pokémon caught. ${ESCAPED}`,
      'og:image': profile_avatar,
    });
    const tracker = await misty.create('/trackers/', { title: HOSTILE, dex: 'national' });
    await misty.ok('PATCH', `/trackers/${tracker.id}/entries`, { add: [7] });
    expect(await headOf(`/app/trackers/${tracker.id}`)).toMatchObject({
      title: ESCAPED,
      'og:title': ESCAPED,
      'og:description': `${username} has caught 1 of ${tracker.total}.`,
      'og:image': profile_avatar,
    });
    const team = await misty.create('/teams/', { title: HOSTILE, paste: 'Starmie\n- Surf' });
    expect(await headOf(`/app/teams/${team.id}`)).toMatchObject({
      title: ESCAPED,
      'og:description': `A team by ${username}: Starmie.`,
    });
  });

  test('to a Pokémon shows its sprite', async () => {
    expect(await headOf('/app/pokedex/mr-mime')).toMatchObject({
      'og:title': 'Mr. Mime',
      'og:description': expect.stringContaining('122'),
      'og:image': (await site.read('/pokemon/122')).sprite,
    });
  });

  test('to a private tracker says nothing of it, even to its owner', async () => {
    const brock = await site.register();
    const { id } = await brock.create('/trackers/', { title: 'Secret', dex: 'national', is_private: true });
    for (const reader of [site, brock])
      expect(await pageAt(`/app/trackers/${id}`, reader)).toBe(await pageAt('/app/'));
  });

  test.for(['hidden', 'deleted'])('says nothing of a %s trainer', async (fate) => {
    const gary = await site.register();
    const paths = [
      `/app/trainers/${gary.user.profile_id}`,
      `/app/posts/${(await gary.create('/posts/', { body: 'Smell you later' })).id}`,
      `/app/trackers/${(await gary.create('/trackers/', { title: 'Mine', dex: 'national' })).id}`,
      `/app/teams/${(await gary.create('/teams/', { title: 'Mine', paste: 'Eevee\n- Tackle' })).id}`,
    ];
    for (const path of paths) expect(await pageAt(path)).toContain(gary.user.username);
    const oak = await site.logInAsAdmin();
    if (fate === 'deleted') await gary.ok('DELETE', '/account/', { password: PASSWORD });
    else
      await oak.ok('PATCH', `/moderation/trainers/${gary.user.profile_id}`, {
        is_active: false,
        hide_content: true,
      });
    for (const path of paths) expect(await pageAt(path), path).toBe(await pageAt('/app/'));
  });

  test('to nothing gets the usual preview, and is no failure', async () => {
    const usual = await pageAt('/app/');
    for (const path of [
      ...['posts/999999', 'posts/99999999999999999999', 'trackers/-1', 'teams/new', 'trainers/named/ash'],
      ...['pokedex/missingno', 'pokedex/%00', 'pokedex/99999999999', 'pokedex/%3Cscript%3E', 'constructor/1'],
    ])
      expect(await pageAt(`/app/${path}`), path).toBe(usual);
    expect(site.server.output).not.toContain('Describing a page');
  });
});

describe('with WEB_APP=off', () => {
  const bare = useSite({ WEB_APP: 'off' });

  test('browsers get the API alone', async () => {
    // Before any request, whose line in the log would name that path too.
    expect(bare.server.output).not.toContain('/app/');
    const { status, bytes } = await ask(bare, '/', { accept: BROWSER });
    expect([status, JSON.parse(bytes)]).toEqual([200, await bare.read('/')]);
    for (const path of ['/app', '/app/', '/app/pokedex', ...assetsOf(await pageAt('/app/'))])
      expect((await bare.get(path)).status, path).toBe(404);
  });
});

describe('with SPRITES_URL, and a path in PUBLIC_URL', () => {
  const hosted = useSite({
    SPRITES_URL: 'https://sprites.example/art/',
    PUBLIC_URL: 'https://box.example/club',
  });

  test('the catalogue, the previews and the policy all follow the sprites', async () => {
    const sprite = 'https://sprites.example/art/25.png';
    expect((await hosted.read('/pokemon/25')).sprite).toBe(sprite);
    expect(await headOf('/app/pokedex/pikachu', hosted)).toMatchObject({
      'og:image': sprite,
      'sprites-url': 'https://sprites.example/art',
    });
    expect((await policyOf(hosted))['img-src'].slice(3)).toEqual([
      'https://box.example',
      'https://sprites.example',
    ]);
  });

  test('the redirect and the assets keep the path', async () => {
    expect((await ask(hosted, '/', { accept: BROWSER })).headers.location).toBe('/club/app/');
    expect(assetsOf(await pageAt('/app/posts/1', hosted))).toEqual(
      assetsOf(await pageAt('/app/')).map((path) => `/club${path}`),
    );
  });
});

test('profiles are found by what they offer and what they want', async () => {
  const [giver, taker] = [
    await trader(site, { for_trade: [131, 133], wanted: [143] }),
    await trader(site, { pokemon: [133], wanted: [131, 143] }),
  ];
  const found = async (query) =>
    (await site.all(`/profiles/?${query}`)).map(({ id }) => id).sort((a, b) => a - b);
  const [giverId, takerId] = [giver.user.profile_id, taker.user.profile_id];
  expect(await found('for_trade=133')).toEqual([giverId]);
  expect(await found('wanted=lapras')).toEqual([takerId]);
  expect(await found('wanted=143')).toEqual([giverId, takerId]);
  expect(await found('wanted=snorlax&for_trade=lapras')).toEqual([giverId]);
  expect(await found('for_trade=snorlax')).toEqual([]);
  for (const name of ['for_trade', 'wanted'])
    expect(await site.get(`/profiles/?${name}=missingno`)).toMatchObject({
      status: 400,
      body: { [name]: [expect.any(String)] },
    });
});
