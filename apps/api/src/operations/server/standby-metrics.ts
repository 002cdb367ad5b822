import { Counter, Gauge } from 'prom-client';
import type { Database } from '#database';
import type { StandbysService } from '../standbys/index.js';

export function measurePrimary({ endpoint: { primary } }: Database): void {
  if (!primary) return;
  new Gauge({
    name: 'pokebox_database_primary',
    help: 'Processes that take this host of DATABASE_URL for the primary.',
    labelNames: ['server'],
    collect(): void {
      this.reset();
      this.set({ server: primary.name }, 1);
    },
  });
}

/** Each worker judges the standbys for itself, and the worst judgement is shown. */
export function measureStandbys(standbys: StandbysService): void {
  if (!standbys.all.length) return;
  new Gauge({
    name: 'pokebox_standby_lag_seconds',
    help: 'The age of the newest heartbeat that the standby has shown.',
    labelNames: ['server'],
    aggregator: 'max',
    collect(): void {
      for (const { name, lagMs } of standbys.all) this.set({ server: name }, lagMs / 1000);
    },
  });
  new Gauge({
    name: 'pokebox_standby_in_use',
    help: 'Whether the standby gets reads.',
    labelNames: ['server'],
    aggregator: 'min',
    collect(): void {
      for (const { name, beat } of standbys.all) this.set({ server: name }, beat ? 1 : 0);
    },
  });
  const reads = new Counter({
    name: 'pokebox_public_reads_total',
    help: 'Public reads, by where they went and why.',
    labelNames: ['server', 'reason'],
  });
  standbys.onRead = (server, reason) => reads.inc({ server, reason });
}
