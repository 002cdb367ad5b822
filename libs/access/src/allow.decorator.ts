import { applyDecorators, type ExecutionContext, SetMetadata } from '@nestjs/common';
import { ApiExtension, ApiOperation, ApiSecurity } from '@nestjs/swagger';
import type { VisibleRows } from '#database';
import { Fails } from '#http';

const AUDIENCES = {
  tokenless: 'For anyone. A stale access token is ignored.',
  anyone: 'For anyone. A bad access token is a 401, which tells a client to refresh.',
  trainer: 'For anyone who is logged in.',
  owner: 'For the trainer that it belongs to.',
  party: 'For the trainers that it concerns. For everyone else it does not exist.',
  staff: 'For staff.',
};
export type Audience = keyof typeof AUDIENCES;

export interface AccessRule {
  audience: Audience;
  rows?: VisibleRows;
}

export const ACCESS_RULE = Symbol('access rule');
export const CHECKS_LOGIN = Symbol('checks login');

export const ruleOf = (context: ExecutionContext): AccessRule | undefined =>
  Reflect.getMetadata(ACCESS_RULE, context.getHandler()) as AccessRule | undefined;

/** For a route open to anyone that shows its caller private things. A token's signature is then not enough. */
export const ChecksLogin = (): MethodDecorator => SetMetadata(CHECKS_LOGIN, true);

/** Who may call a route. The owner is the `owner_id` of the row that `:id` names, and a party is anyone who can see that row. With `rows`, a listing, a missing or hidden row is a 404 before the body is read. */
export function Allow(audience: Exclude<Audience, 'owner' | 'party'>): MethodDecorator;
export function Allow(audience: 'owner' | 'party' | 'staff', rows: VisibleRows): MethodDecorator;
export function Allow(audience: Audience, rows?: VisibleRows): MethodDecorator {
  const withToken = [
    ApiSecurity('cookie'),
    ApiSecurity('bearer'),
    Fails(401, 'The token is missing, bad or expired.'),
  ];
  const documentation = {
    tokenless: [ApiSecurity({})],
    anyone: [...withToken, ApiSecurity({})],
    trainer: withToken,
    party: withToken,
    owner: [...withToken, Fails(403, 'The caller is not the owner, or the Origin is foreign.')],
    staff: [...withToken, Fails(403, 'The caller is not staff, or the Origin is foreign.')],
  };
  return applyDecorators(
    SetMetadata(ACCESS_RULE, { audience, rows } satisfies AccessRule),
    ApiExtension('x-audience', audience),
    // Without the explicit undefined, this would blank the summary that @Answers gives.
    ApiOperation({ summary: undefined, description: AUDIENCES[audience] }),
    ...documentation[audience],
  );
}
