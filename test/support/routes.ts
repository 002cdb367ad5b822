import { form, PASSWORD, picture } from './client.ts';
import { resetLink } from './mailbox.ts';

/** What each kind of caller gets from a route of each audience. */
export const STATUSES = {
  tokenless: (ok) => ({ anonymous: ok, stranger: ok, owner: ok, staff: ok }),
  anyone: (ok) => ({ anonymous: ok, stranger: ok, owner: ok, staff: ok }),
  trainer: (ok) => ({ anonymous: 401, stranger: ok, owner: ok, staff: ok }),
  owner: (ok) => ({ anonymous: 401, stranger: 403, owner: ok, staff: 403 }),
  staff: (ok) => ({ anonymous: 401, stranger: 403, owner: 403, staff: ok }),
};

const TEXT = { body: 'Hello' };
const NEWS = { title: 'Hello', body: 'World', category: 'TCG' };
const NEW_PASSWORD = { new_password1: 'Rival-Eevee-77', new_password2: 'Rival-Eevee-77' };
let names = 0;

// Each of these makes what a call needs, and returns its path parameters and its body.
const sending = (body, prepare?) => async (context) => ({
  ...(await prepare?.(context)),
  body: typeof body === 'function' ? await body(context) : body,
});
const made = (by, path, body) => async (context) => ({
  id: (await context[by].create(path, typeof body === 'function' ? await body(context) : body)).id,
});
const post = made('owner', '/posts/', TEXT);
const aboutPost = async (context) => ({ ...TEXT, post: (await post(context)).id });
const complaint = async (context) => ({ post: (await post(context)).id, reason: 'Spam' });
const comment = made('owner', '/comments/', aboutPost);
const like = made('owner', '/likes/', aboutPost);
const news = made('staff', '/news/', NEWS);
const announcement = made('staff', '/announcements/', TEXT);
const profile = ({ owner }) => ({ id: owner.user.profile_id });
const inList = (context) => ({ ...profile(context), list: 'shiny', pokemon: 'pikachu' });
const newName = () => ({ username: `name${++names}`, password1: PASSWORD, password2: PASSWORD });

async function storedPicture({ owner }) {
  const { image } = await owner.create('/posts/', form({ ...TEXT, image: picture('sprite.png') }));
  const [folder, name] = image.split('/').slice(-2);
  return { folder, name };
}

async function usableLink({ site }) {
  const { user } = await site.register(undefined, { email: `name${++names}@example.com` });
  return { ...(await resetLink(site, user.email)), ...NEW_PASSWORD };
}

const resource = (path, writers, creators, row, body, newBody = body) => [
  [`GET ${path}`, 'anyone', 200],
  [`POST ${path}`, creators, 201, sending(newBody)],
  [`GET ${path}/{id}`, 'anyone', 200, row],
  [`PUT ${path}/{id}`, writers, 200, sending(body, row)],
  [`PATCH ${path}/{id}`, writers, 200, sending(body, row)],
  [`DELETE ${path}/{id}`, writers, 204, row],
];

/** Every route, who may call it, its status on success, and how to prepare a valid call. */
export const ROUTES = [
  ['GET /', 'tokenless', 200],
  ['GET /health', 'tokenless', 200],
  ['GET /health/ready', 'tokenless', 200],
  ['GET /media/default-avatar.webp', 'tokenless', 200],
  ['GET /media/{folder}/{name}', 'tokenless', 200, storedPicture],

  ['POST /dj-rest-auth/registration', 'tokenless', 201, sending(newName)],
  [
    'POST /dj-rest-auth/login',
    'tokenless',
    200,
    sending(({ owner }) => ({ ...owner.user, password: PASSWORD })),
  ],
  ['POST /dj-rest-auth/logout', 'tokenless', 200],
  [
    'POST /dj-rest-auth/token/refresh',
    'tokenless',
    200,
    sending(({ owner }) => ({ refresh: owner.login.refresh_token })),
  ],
  [
    'POST /dj-rest-auth/token/verify',
    'tokenless',
    200,
    sending(({ owner }) => ({ token: owner.login.access_token })),
  ],
  ['POST /dj-rest-auth/token/user', 'tokenless', 200],
  ['GET /dj-rest-auth/user', 'trainer', 200],
  ['PUT /dj-rest-auth/user', 'trainer', 200, sending(newName)],
  ['PATCH /dj-rest-auth/user', 'trainer', 200, sending({ first_name: 'Ash' })],
  [
    'POST /dj-rest-auth/password/change',
    'trainer',
    200,
    sending({ old_password: PASSWORD, ...NEW_PASSWORD }),
  ],

  ['POST /dj-rest-auth/password/reset', 'tokenless', 200, sending({ email: 'nobody@example.com' })],
  ['GET /dj-rest-auth/password/reset/confirm', 'tokenless', 200],
  ['POST /dj-rest-auth/password/reset/confirm', 'tokenless', 200, sending(usableLink)],
  ['GET /account/logins', 'trainer', 200],
  ['DELETE /account/logins', 'trainer', 204],
  [
    'DELETE /account/logins/{id}',
    'owner',
    204,
    async ({ owner }) => (await owner.all('/account/logins/'))[0],
  ],
  ['GET /account/export', 'trainer', 200],
  ['DELETE /account', 'trainer', 204, sending({ password: PASSWORD })],

  ['GET /profiles', 'anyone', 200],
  ['GET /profiles/{id}', 'anyone', 200, profile],
  ['PUT /profiles/{id}', 'owner', 200, sending({ about: 'Hi' }, profile)],
  ['PATCH /profiles/{id}', 'owner', 200, sending({ pokemon: [25] }, profile)],

  ['GET /pokemon', 'anyone', 200],
  ['GET /pokemon/{pokemon}', 'anyone', 200, inList],
  ['GET /pokedex/sync', 'staff', 200],
  ['POST /pokedex/sync', 'staff', 202],
  ['GET /profiles/{id}/progress', 'anyone', 200, profile],
  [
    'GET /profiles/{id}/compare/{other}',
    'anyone',
    200,
    (context) => ({ ...profile(context), other: context.staff.user.profile_id }),
  ],
  ['GET /profiles/{id}/trades', 'anyone', 200, profile],
  ['GET /profiles/{id}/{list}', 'anyone', 200, inList],
  ['PATCH /profiles/{id}/{list}', 'owner', 200, sending({ add: [25, 'eevee'], remove: [1] }, inList)],
  ['GET /profiles/{id}/{list}/export', 'anyone', 200, inList],
  [
    'POST /profiles/{id}/{list}/import',
    'owner',
    200,
    sending(() => form({ file: new File(['Pikachu'], 'list.txt') }), inList),
  ],
  ['PUT /profiles/{id}/{list}/{pokemon}', 'owner', 200, inList],
  ['DELETE /profiles/{id}/{list}/{pokemon}', 'owner', 200, inList],

  ...resource('/posts', 'owner', 'trainer', post, TEXT),
  ...resource('/comments', 'owner', 'trainer', comment, TEXT, aboutPost),
  ...resource('/news', 'staff', 'staff', news, NEWS),
  ...resource('/announcements', 'staff', 'staff', announcement, TEXT),
  ['POST /reports', 'trainer', 201, sending(complaint)],
  ...['reports', 'posts', 'comments', 'trainers', 'log', 'overview'].map((list) => [
    `GET /moderation/${list}`,
    'staff',
    200,
  ]),
  ['POST /moderation/reports/{id}/dismiss', 'staff', 200, made('owner', '/reports/', complaint)],
  ['POST /moderation/reports/{id}/remove', 'staff', 200, made('owner', '/reports/', complaint)],
  ['DELETE /moderation/posts/{id}', 'staff', 204, post],
  ['DELETE /moderation/comments/{id}', 'staff', 204, comment],
  ['PATCH /moderation/trainers/{id}', 'staff', 200, sending({ is_active: false }, profile)],
  ['DELETE /moderation/trainers/{id}/text', 'staff', 204, profile],
  ['DELETE /moderation/trainers/{id}/avatar', 'staff', 204, profile],

  ['GET /likes', 'anyone', 200],
  ['POST /likes', 'trainer', 201, sending(aboutPost)],
  ['GET /likes/{id}', 'anyone', 200, like],
  ['DELETE /likes/{id}', 'owner', 204, like],
];
