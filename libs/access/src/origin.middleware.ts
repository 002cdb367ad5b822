import { ForbiddenException } from '@nestjs/common';
import type { RequestHandler } from 'express';
import type { Settings } from '#config';

const READS = new Set(['GET', 'HEAD']);

/** Lets the client origins call with cookies, and refuses writes from other sites' pages. */
export function checkOrigin(settings: Settings): RequestHandler {
  const trusted = new Set([...settings.clientOrigins, new URL(settings.publicUrl).origin]);
  const scheme = settings.isHttps ? 'https' : 'http';
  return (request, response, next) => {
    const { origin, host } = request.headers;
    const isTrusted = origin !== undefined && (trusted.has(origin) || origin === `${scheme}://${host}`);
    response.setHeader('Vary', 'Origin');
    if (isTrusted) {
      response.setHeader('Access-Control-Allow-Origin', origin);
      response.setHeader('Access-Control-Allow-Credentials', 'true');
      response.setHeader('Access-Control-Expose-Headers', 'Retry-After, X-Request-Id, Content-Disposition');
    }
    if (request.method === 'OPTIONS') {
      response.setHeader('Access-Control-Allow-Methods', 'GET, POST, PUT, PATCH, DELETE');
      response.setHeader(
        'Access-Control-Allow-Headers',
        request.headers['access-control-request-headers'] ?? '',
      );
      response.setHeader('Access-Control-Max-Age', 7200);
      return void response.status(204).end();
    }
    if (origin === undefined || isTrusted || READS.has(request.method)) return next();
    next(
      new ForbiddenException(
        'Pages of this origin may not write here. The host can add it to CLIENT_ORIGINS.',
      ),
    );
  };
}
