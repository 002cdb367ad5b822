import { setTimeout as sleep } from 'node:timers/promises';
import { noPrimary } from './advice.js';
import { type Host, withSockets } from './client-config.js';
import { probe, type Probed } from './probe.js';
import { Sockets } from './sockets.js';

/** How long a host may be silent before another one is preferred. */
export const PATIENCE_MS = 2000;

/** A primary that is being retired is often made read-only first. */
export const IS_PRIMARY = `NOT pg_is_in_recovery() AND current_setting('transaction_read_only') = 'off'`;

/** The name of a log file starts with its timeline, in eight hexadecimal digits. */
const TIMELINE_IF_PRIMARY = `
  CASE WHEN ${IS_PRIMARY} THEN ('x' || left(pg_walfile_name(pg_current_wal_lsn()), 8))::bit(32)::int END`;

export interface FoundPrimary extends Probed {
  host: Host;
  /** Each promotion raises it, so a primary that was replaced has a lower one than its successor. */
  timeline: number;
}

/** With the code that PostgreSQL would refuse a write with. */
export const notPrimary = (): Error =>
  Object.assign(new Error('the server is a standby, or is read-only'), { code: '25006' });

export async function probePrimary(host: Host, sockets: Sockets): Promise<FoundPrimary> {
  const { answer, ...probed } = await probe(withSockets(host, sockets), TIMELINE_IF_PRIMARY);
  if (typeof answer !== 'number') throw notPrimary();
  return { ...probed, host, timeline: answer };
}

/** Asks all hosts at once. Of several primaries it takes the one that was promoted last, or else the first. */
export async function findPrimary(hosts: Host[], setting: string): Promise<FoundPrimary> {
  const sockets = new Sockets();
  const probes = hosts.map((host) => probePrimary(host, sockets));
  const failures = Promise.all(probes.map((asked) => asked.catch((error: unknown) => error)));
  await Promise.any(probes).catch(async () => {
    throw noPrimary(setting, hosts, await failures);
  });
  await Promise.race([failures, sleep(PATIENCE_MS, undefined, { ref: false })]);
  sockets.cut();
  return (await Promise.allSettled(probes))
    .flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
    .reduce((best, other) => (other.timeline > best.timeline ? other : best));
}
