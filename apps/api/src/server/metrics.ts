import { createServer } from 'node:http';
import type { RequestHandler } from 'express';
import { collectDefaultMetrics, Gauge, Histogram, register } from 'prom-client';
import type { Database } from '#database';
import { listen } from './listen.js';

/** Starts collecting this process's metrics. Requests are labelled by route pattern, which keeps series few. */
export function measureRequests({ pool }: Database): RequestHandler {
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
  const durations = new Histogram({
    name: 'http_request_duration_seconds',
    help: 'Time taken to answer.',
    labelNames: ['method', 'route', 'status'],
  });
  return (request, response, next) => {
    const stop = durations.startTimer();
    response.on('finish', () => {
      const route = (request.route as { path?: string } | undefined)?.path ?? 'other';
      stop({ method: request.method, route, status: response.statusCode });
    });
    next();
  };
}

/** On a port of its own, so that a proxy in front of the API cannot expose it by accident. Returns how to stop. */
export async function serveMetrics(port: number, host: string): Promise<() => void> {
  const server = createServer((_, response) => {
    register.metrics().then(
      (text) => response.writeHead(200, { 'Content-Type': register.contentType }).end(text),
      () => response.writeHead(503).end(),
    );
  });
  await listen(server, port, host, 'METRICS_PORT');
  return () => server.close().closeAllConnections();
}
