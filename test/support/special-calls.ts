import { form, PASSWORD, picture } from './client.ts';
import { confirmationLink, resetLink } from './mailbox.ts';
import { accepted, offer, trader } from './trading.ts';
import { codeOf, switchOnTwoStep, TWO_STEP } from './two-step.ts';

let names = 0;
const newName = () => `name${++names}`;

async function offerToOwner({ owner, site }, make = offer) {
  const { id } = await make(await trader(site, { for_trade: [25] }), owner, { give: [25] });
  return { parameters: { id } };
}

async function openCase({ owner, site }) {
  const post = await owner.create('/posts/', { body: 'Spam' });
  return (await (await site.register()).create('/reports/', { post: post.id, reason: 'Spam' })).case;
}

async function mailedKey({ site }) {
  const { user } = await site.register(undefined, { email: `${newName()}@example.com` });
  return { body: { key: (await confirmationLink(site, user.email)).key } };
}

async function bothSteps({ owner, author = owner }) {
  const { recovery_codes } = await switchOnTwoStep(author);
  return { body: { password: PASSWORD, code: recovery_codes[0] } };
}

/**
 * The operations that the document's examples cannot call, because they need a secret, a name that is free or a
 * choice among fields. Each gives the `body`, or those path `parameters` that calls.ts cannot work out.
 */
export const SPECIAL_CALLS = {
  'POST /dj-rest-auth/registration': () => ({
    body: { username: newName(), password1: PASSWORD, password2: PASSWORD },
  }),
  'POST /dj-rest-auth/login': ({ owner }) => ({
    body: { username: owner.user.username, password: PASSWORD },
  }),
  'POST /dj-rest-auth/token/refresh': ({ owner }) => ({ body: { refresh: owner.login.refresh_token } }),
  'POST /dj-rest-auth/token/verify': ({ owner }) => ({ body: { token: owner.login.access_token } }),
  'PUT /dj-rest-auth/user': () => ({ body: { username: newName() } }),
  'PATCH /dj-rest-auth/user': () => ({ body: { first_name: 'Ash' } }),
  async 'POST /dj-rest-auth/password/reset/confirm'({ site }) {
    const { user } = await site.register(undefined, { email: `${newName()}@example.com` });
    const { uid, token } = await resetLink(site, user.email);
    return { body: { uid, token, new_password1: 'Rival-Eevee-77', new_password2: 'Rival-Eevee-77' } };
  },
  'POST /dj-rest-auth/registration/verify-email': mailedKey,
  'POST /dj-rest-auth/registration/release-email': mailedKey,
  async 'POST /account/two-step/confirm'({ owner, author = owner }) {
    return { body: { code: codeOf((await author.create(TWO_STEP, { password: PASSWORD })).secret) } };
  },
  'POST /account/two-step/recovery-codes': bothSteps,
  'DELETE /account/two-step': bothSteps,
  'PATCH /moderation/site': () => ({ body: { sign_ups: 'open' } }),

  async 'GET /media/{folder}/{name}'({ owner }) {
    const { image } = await owner.create('/posts/', form({ body: 'Hello', image: picture('sprite.png') }));
    const [folder, name] = image.split('/').slice(-2);
    return { parameters: { folder, name } };
  },
  'GET /profiles/{id}/compare/{other}': ({ staff }) => ({ parameters: { other: staff.user.profile_id } }),
  'POST /profiles/{id}/{list}/import': () => ({ body: { file: new File(['Pikachu'], 'list.txt') } }),
  'POST /trackers/{id}/import': () => ({ body: { file: new File(['Pikachu'], 'list.txt') } }),

  'POST /offers': async ({ site }) => ({
    body: { to: (await trader(site, { for_trade: [25] })).user.profile_id, receive: [25] },
  }),
  'POST /offers/{id}/accept': offerToOwner,
  'POST /offers/{id}/decline': offerToOwner,
  'POST /offers/{id}/complete': (scene) => offerToOwner(scene, accepted),

  'POST /pokemon': () => ({ body: { name: newName(), species_id: 25 } }),
  'PATCH /pokemon/{pokemon}': async ({ idIn }) => ({
    parameters: { pokemon: await idIn('/pokemon') },
    body: { description: 'Corrected' },
  }),
  'DELETE /pokemon/{pokemon}': async ({ idIn }) => ({ parameters: { pokemon: await idIn('/pokemon') } }),

  'POST /reports': async ({ idIn }) => ({ body: { post: await idIn('/posts'), reason: 'Spam' } }),
  'GET /moderation/cases/{id}': async (scene) => ({ parameters: { id: await openCase(scene) } }),
  'POST /moderation/cases/{id}/decide': async (scene) => ({ parameters: { id: await openCase(scene) } }),
  'POST /moderation/cases/decide': async (scene) => ({
    body: { ids: [await openCase(scene)], action: 'remove' },
  }),
  async 'POST /moderation/trainers/{id}/password-reset'({ site }) {
    const { user } = await site.register(undefined, { email: `${newName()}@example.com` });
    return { parameters: { id: user.profile_id } };
  },
  'PATCH /moderation/trainers/{id}': () => ({ body: { is_active: false } }),
};
