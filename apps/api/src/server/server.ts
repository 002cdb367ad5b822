import { once } from 'node:events';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { checkOrigin } from '#access';
import { OperatorError } from '#config';
import { ErrorFilter, logRequests } from '#http';
import { AppModule, type Site } from '../app.module.js';
import { drainable } from './drain.js';
import { serveOpenApi } from './openapi.js';
import { routeTableOf } from './route-table.js';
import { securityHeaders } from './security-headers.js';

const STATEMENT_TIMEOUT_MS = 10_000;
const REQUEST_TIMEOUT_MS = 300_000;
const SILENCE_MS = 120_000;
/** Longer than proxies keep a connection, so that they are the ones to close it. */
const KEEP_ALIVE_MS = 75_000;

export interface Running {
  stop(): Promise<void>;
}

export async function startServer(site: Site): Promise<Running> {
  const { settings, log } = site;
  // Bodies are read by @Input, once the guards have let the caller in.
  const app = await NestFactory.create<NestExpressApplication>(AppModule.for(site, STATEMENT_TIMEOUT_MS), {
    bodyParser: false,
    logger: log,
    abortOnError: false,
  });
  app.disable('x-powered-by').disable('etag').set('query parser', false);
  app.use(logRequests(log), securityHeaders(settings), checkOrigin(settings));
  app.useGlobalFilters(new ErrorFilter(log, routeTableOf(serveOpenApi(app, settings))));
  await app.init();

  const server = app.getHttpServer();
  server.requestTimeout = REQUEST_TIMEOUT_MS;
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  server.timeout = SILENCE_MS;
  const drain = drainable(server);
  try {
    await once(server.listen(settings.port, settings.host), 'listening');
  } catch (error) {
    await app.close();
    throw new OperatorError(
      `Cannot listen on HOST ${settings.host}, PORT ${settings.port}: ${(error as Error).message}`,
    );
  }
  return {
    stop: async () => {
      await drain();
      await app.close();
    },
  };
}
