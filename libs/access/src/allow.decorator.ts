import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension, ApiSecurity } from '@nestjs/swagger';
import type { Entity } from '#database';
import { Fails } from '#http';

/**
 * - `tokenless`: anyone, and any token sent is ignored, so a stale cookie cannot get in the way.
 * - `anyone`: anyone, but a bad token is a 401, which tells clients to refresh.
 * - `trainer`, `staff`: a live login.
 * - `owner`: the trainer in the `owner_id` of the row that `:id` names.
 */
export type Audience = 'tokenless' | 'anyone' | 'trainer' | 'owner' | 'staff';

export interface AccessRule {
  audience: Audience;
  entity?: Entity;
}

export const ACCESS_RULE = Symbol('access rule');

/** Who may call a route. With `entity`, a missing row is a 404 before the body is read. */
export function Allow(audience: Exclude<Audience, 'owner'>): MethodDecorator;
export function Allow(audience: 'owner' | 'staff', entity: Entity): MethodDecorator;
export function Allow(audience: Audience, entity?: Entity): MethodDecorator {
  const withToken = [
    ApiSecurity('cookie'),
    ApiSecurity('bearer'),
    Fails(401, 'The token is missing, bad or expired.'),
  ];
  const documentation = {
    tokenless: [ApiSecurity({})],
    anyone: [...withToken, ApiSecurity({})],
    trainer: withToken,
    owner: [...withToken, Fails(403, 'The caller is not the owner, or the Origin is foreign.')],
    staff: [...withToken, Fails(403, 'The caller is not staff, or the Origin is foreign.')],
  };
  return applyDecorators(
    SetMetadata(ACCESS_RULE, { audience, entity } satisfies AccessRule),
    ApiExtension('x-audience', audience),
    ...documentation[audience],
  );
}
