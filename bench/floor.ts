// The floor: the same JSON from bare node:http and one prepared query. It has no log, guard, limit or validation.
import { createHmac } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import pg from 'pg';

const { DATABASE_URL, JWT_SECRET = '', PUBLIC_URL, PORT } = process.env;
pg.types.setTypeParser(pg.types.builtins.INT8, Number);
const pool = new pg.Pool({ connectionString: DATABASE_URL, max: 10, idleTimeoutMillis: 0 });
const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';

type Row = Record<string, unknown> & { id: number };
const query = async (name: string, text: string, values: unknown[] = []): Promise<Row[]> =>
  (await pool.query<Row>({ name, text, values })).rows;
const media = (key: unknown): string =>
  `${PUBLIC_URL}/media/${(key as string | null) ?? 'default-avatar.webp'}`;
const total = (table: string): string =>
  `(SELECT sum(count)::int FROM row_counts WHERE table_name = '${table}')`;

function dated(row: Row, withTime = true): { created: string; created_at: string } {
  const iso = (row.created as Date).toISOString();
  const month = (Number(iso.slice(5, 7)) - 1) * 3;
  const day = `${MONTHS.slice(month, month + 3)} ${iso.slice(8, 10)} ${iso.slice(0, 4)}`;
  return { created: withTime ? `${day}, ${iso.slice(11, 16)}` : day, created_at: iso };
}

const AUTHOR = 'JOIN users u ON u.id = x.owner_id JOIN profiles p ON p.owner_id = x.owner_id';
const POST = `x.id, x.created, x.body, x.image, x.image_width, x.image_height, x.image_placeholder, x.image_alt,
  x.team_id, x.like_count, x.comment_count, u.username, p.id AS profile_id, p.avatar,
  (SELECT id FROM likes WHERE owner_id = $1 AND post_id = x.id) AS like_id`;
const postsBy = (order: string): string =>
  `SELECT ${POST}, ${total('posts')} AS count FROM (SELECT * FROM posts ORDER BY ${order} DESC, id DESC LIMIT 10) x ${AUTHOR} ORDER BY x.${order} DESC, x.id DESC`;
const SQL = {
  feed: postsBy('created'),
  liked: postsBy('like_count'),
  post: `SELECT ${POST} FROM posts x ${AUTHOR} WHERE x.id = $2`,
  comments: `SELECT x.id, x.created, x.post_id, x.body, u.username, p.id AS profile_id, p.avatar, (SELECT comment_count FROM posts WHERE id = $1) AS count
    FROM (SELECT * FROM comments WHERE post_id = $1 ORDER BY created DESC, id DESC LIMIT 10) x ${AUTHOR} ORDER BY x.created DESC, x.id DESC`,
  trainers: `SELECT p.id, p.created, u.username, p.avatar, p.about, p.favorite, p.trade_count, u.follower_count, u.following_count,
      (SELECT true FROM follows WHERE owner_id = $1 AND followed_id = u.id) AS is_following,
      (SELECT true FROM blocks WHERE owner_id = $1 AND blocked_id = u.id) AS is_blocking, ${total('profiles')} AS count,
      to_json(pokemon) AS pokemon, to_json(shiny) AS shiny, to_json(wanted) AS wanted, to_json(for_trade) AS for_trade
    FROM profiles p JOIN users u ON u.id = p.owner_id ORDER BY cardinality(pokemon) DESC, p.created DESC, p.id DESC LIMIT 10`,
  login:
    'SELECT owner_id AS id FROM logins JOIN users u ON u.id = owner_id WHERE key = $1 AND expires > now() AND is_active',
};

const post = (row: Row): object => ({
  id: row.id,
  owner: row.username,
  ...dated(row),
  body: row.body,
  image: row.image && media(row.image),
  image_width: row.image_width,
  image_height: row.image_height,
  image_placeholder: row.image_placeholder,
  image_alt: row.image_alt,
  team: row.team_id,
  like_id: row.like_id,
  like_count: row.like_count,
  comment_count: row.comment_count,
  profile_id: row.profile_id,
  profile_avatar: media(row.avatar),
});
const comment = (row: Row): object => ({
  id: row.id,
  owner: row.username,
  post: row.post_id,
  ...dated(row),
  body: row.body,
  profile_id: row.profile_id,
  profile_avatar: media(row.avatar),
});
const trainer = (row: Row): object => ({
  id: row.id,
  owner: row.username,
  ...dated(row, false),
  avatar: media(row.avatar),
  about: row.about,
  favorite: row.favorite,
  col_size: (row.pokemon as number[]).length,
  pokemon: row.pokemon,
  shiny: row.shiny,
  wanted: row.wanted,
  for_trade: row.for_trade,
  trade_count: row.trade_count,
  follower_count: row.follower_count,
  following_count: row.following_count,
  is_following: !!row.is_following,
  is_blocking: !!row.is_blocking,
});

function page(url: string, rows: Row[], present: (row: Row) => object): object {
  const count = Number(rows[0]?.count ?? 0);
  const next = count > 10 ? `${PUBLIC_URL}${url}${url.includes('?') ? '&' : '?'}page=2` : null;
  return { count, count_is_exact: true, next, previous: null, results: rows.map(present) };
}

const sign = (text: string): string => createHmac('sha256', JWT_SECRET).update(text).digest('base64url');

async function refresh(request: IncomingMessage, response: ServerResponse): Promise<object> {
  const [header, payload = '', signature] =
    /refresh-token=([^;]*)/.exec(request.headers.cookie ?? '')?.[1]?.split('.') ?? [];
  if (sign(`${header}.${payload}`) !== signature) throw new Error('Bad token');
  const { sid } = JSON.parse(Buffer.from(payload, 'base64url').toString()) as { sid: string };
  const [user] = await query('login', SQL.login, [sid]);
  const exp = Math.floor(Date.now() / 1000) + 300;
  const unsigned = `${header}.${Buffer.from(JSON.stringify({ token_type: 'access', user_id: user?.id, sid, exp })).toString('base64url')}`;
  const access = `${unsigned}.${sign(unsigned)}`;
  response.setHeader('Set-Cookie', `p5-pokebox-auth=${access}; Max-Age=300; Path=/; HttpOnly; SameSite=Lax`);
  return { access, access_token_expiration: new Date(exp * 1000).toISOString() };
}

async function answer(request: IncomingMessage, response: ServerResponse): Promise<object> {
  const url = request.url ?? '';
  const viewer = request.headers['x-viewer'];
  if (request.method === 'POST') return refresh(request, response);
  if (url === '/posts/') return page(url, await query('feed', SQL.feed, [viewer]), post);
  if (url === '/posts/?ordering=-like_count')
    return page(url, await query('liked', SQL.liked, [viewer]), post);
  if (url === '/profiles/') return page(url, await query('trainers', SQL.trainers, [viewer]), trainer);
  if (url.startsWith('/comments/?post='))
    return page(url, await query('comments', SQL.comments, [url.split('=')[1]]), comment);
  if (url.startsWith('/posts/'))
    return post((await query('post', SQL.post, [viewer, url.split('/')[2]]))[0] as Row);
  return {};
}

createServer({ keepAliveTimeout: 75_000 }, (request, response) => {
  answer(request, response).then(
    (body) => response.setHeader('Content-Type', 'application/json').end(JSON.stringify(body)),
    (error: Error) => response.writeHead(500).end(error.message),
  );
}).listen(Number(PORT), '127.0.0.1');
