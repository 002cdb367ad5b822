import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import type { Log } from './log.js';

const USABLE_ID = /^[\w.-]{1,64}$/;

/** Gives each request an id and one line. Queries, headers and bodies may hold secrets and are left out. */
export function logRequests(log: Log): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    const given = request.headers['x-request-id'];
    const id = typeof given === 'string' && USABLE_ID.test(given) ? given : randomUUID();
    const { method, path } = request;
    response.setHeader('X-Request-Id', id);
    response.on('close', () => {
      const status = response.writableFinished ? response.statusCode : 'aborted';
      const ms = Math.round((performance.now() - started) * 10) / 10;
      log.lines.info({ request_id: id, method, path, status, ms }, 'request');
    });
    next();
  };
}
