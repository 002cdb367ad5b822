import { createHmac } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { JWT_SECRET, query } from './shared.js';

const LOGIN =
  'SELECT owner_id AS id FROM logins JOIN users u ON u.id = owner_id WHERE key = $1 AND expires > now() AND is_active';

const sign = (text: string): string => createHmac('sha256', JWT_SECRET).update(text).digest('base64url');

export async function refresh(request: IncomingMessage, response: ServerResponse): Promise<object> {
  const [header, payload = '', signature] =
    /refresh-token=([^;]*)/.exec(request.headers.cookie ?? '')?.[1]?.split('.') ?? [];
  if (sign(`${header}.${payload}`) !== signature) throw new Error('Bad token');
  const { sid } = JSON.parse(Buffer.from(payload, 'base64url').toString()) as { sid: string };
  const [user] = await query('login', LOGIN, [sid]);
  const exp = Math.floor(Date.now() / 1000) + 300;
  const unsigned = `${header}.${Buffer.from(JSON.stringify({ token_type: 'access', user_id: user?.id, sid, exp })).toString('base64url')}`;
  const access = `${unsigned}.${sign(unsigned)}`;
  response.setHeader('Set-Cookie', `p5-pokebox-auth=${access}; Max-Age=300; Path=/; HttpOnly; SameSite=Lax`);
  return { access, access_token_expiration: new Date(exp * 1000).toISOString() };
}
