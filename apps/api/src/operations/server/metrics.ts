import cluster from 'node:cluster';
import { createServer } from 'node:http';
import type { FastifyInstance } from 'fastify';
import { AggregatorRegistry, collectDefaultMetrics, Gauge, Histogram, register } from 'prom-client';
import type { Settings } from '#config';
import type { Database } from '#database';
import { type Broadcaster, EVENT_STREAM } from '../../social/live/index.js';
import { listen } from './listen.js';
import { CONSOLE_PATH } from './staff-console.js';

const ROUTE_LABEL = 'routeLabel';

/** Starts collecting this process's metrics. */
export function measureProcess({ pool }: Database, streams: Broadcaster): void {
  // Making one is what has a worker answer the primary's requests for its figures.
  if (cluster.isWorker) new AggregatorRegistry();
  collectDefaultMetrics();
  new Gauge({
    name: 'pokebox_database_connections',
    help: 'Connections in the pool, and queries waiting for one.',
    labelNames: ['state'],
    collect(): void {
      this.set({ state: 'open' }, pool.totalCount);
      this.set({ state: 'idle' }, pool.idleCount);
      this.set({ state: 'waiting' }, pool.waitingCount);
    },
  });
  new Gauge({
    name: 'pokebox_event_streams',
    help: 'Open streams of GET /events.',
    collect(): void {
      this.set(streams.count);
    },
  });
}

/** Requests are labelled by route pattern, which keeps series few. Files, and requests that reach no route, are "other". */
export function measureRequests(fastify: FastifyInstance): void {
  const durations = new Histogram({
    name: 'http_request_duration_seconds',
    help: 'Time taken to answer.',
    labelNames: ['method', 'route', 'status'],
  });
  fastify.decorateRequest(ROUTE_LABEL, 'other');
  fastify.addHook('preHandler', (request, _response, next) => {
    const { url } = request.routeOptions;
    if (url && url !== CONSOLE_PATH && !url.endsWith('*')) request.setDecorator(ROUTE_LABEL, url);
    next();
  });
  fastify.addHook('onResponse', (request, response, next) => {
    // A stream lasts as long as its reader likes.
    if (response.getHeader('Content-Type') === EVENT_STREAM) return next();
    const { statusCode, elapsedTime } = response;
    const route = request.getDecorator<string>(ROUTE_LABEL);
    durations.observe({ method: request.method, route, status: statusCode }, elapsedTime / 1000);
    next();
  });
}

/** On a port of its own, so that a proxy in front of the API cannot expose it by accident. Returns how to stop. */
export async function serveMetrics({ metrics, workers }: Settings): Promise<() => void> {
  if (!metrics) return () => undefined;
  const allWorkers = workers > 1 ? new AggregatorRegistry() : undefined;
  const server = createServer((_, response) => {
    (allWorkers?.clusterMetrics() ?? register.metrics()).then(
      (text) => response.writeHead(200, { 'Content-Type': register.contentType }).end(text),
      () => response.writeHead(503).end(),
    );
  });
  await listen(server, metrics.port, metrics.host, 'METRICS_PORT');
  return () => server.close().closeAllConnections();
}
