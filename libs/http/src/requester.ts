import { isIPv4 } from 'node:net';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import ipaddr from 'ipaddr.js';
import type { Requester } from '#tasks';
import type { Request } from './request.js';

/** The caller's IPv4 address or IPv6 /64. `request.ip` believes only the proxies in TRUST_PROXY. */
export function addressOf(request: Request): string {
  // A socket that has closed has no address.
  const ip = (request.ip as string | undefined) ?? '';
  if (isIPv4(ip)) return ip;
  // Some proxies append the port.
  const bare = ip.replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3');
  if (!ipaddr.isValid(bare)) return 'unknown';
  const address = ipaddr.process(bare);
  if (!(address instanceof ipaddr.IPv6)) return address.toString();
  return `${new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0]).toString()}/64`;
}

/** The trainer that the guard let in. */
export const userIdOf = (request?: Request): number | undefined =>
  (request?.user as { userId: number } | undefined)?.userId;

/** Whom limits and shares count a request against: its trainer, or else its address. */
export const requesterOf = (request: Request): Requester => userIdOf(request) ?? addressOf(request);

/** The request's `Requester`. */
export const RequestedBy = createParamDecorator((_: unknown, context: ExecutionContext) =>
  requesterOf(context.switchToHttp().getRequest<Request>()),
);
