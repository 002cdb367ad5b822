import type { Connection } from './connection.js';
import { memoryOf } from './processes.js';

export interface Result {
  perSecond: number;
  p50: number;
  p99: number;
  /** The highest seen, in MB. */
  memory: number;
}

export const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? NaN;
export const median = (values: number[]): number => quantile(values, 0.5);

export interface Load {
  /** Closed afterwards. */
  connections: Connection[];
  operation: (connection: Connection, turn: number) => Promise<unknown>;
  /** Seconds, or something whose end is the load's. */
  until: number | Promise<unknown>;
  pid?: number;
}

/** Each connection starts its next operation when its last one ends. */
export async function drive({ connections, operation, until, pid }: Load): Promise<Result> {
  const latencies: number[] = [];
  const started = performance.now();
  let deadline = typeof until === 'number' ? started + until * 1000 : Infinity;
  const ended = typeof until === 'number' ? undefined : until.finally(() => (deadline = 0));
  let turn = 0;
  let memory = memoryOf(pid);
  const watch = setInterval(() => (memory = Math.max(memory, memoryOf(pid))), 50);
  const loops = connections.map(async (connection) => {
    for (let begun = performance.now(); begun < deadline; begun = performance.now()) {
      await operation(connection, turn++);
      latencies.push(performance.now() - begun);
    }
    await connection.close();
  });
  await Promise.all([...loops, ended]).finally(() => clearInterval(watch));
  const seconds = (performance.now() - started) / 1000;
  return {
    perSecond: latencies.length / seconds,
    p50: median(latencies),
    p99: quantile(latencies, 0.99),
    memory,
  };
}
