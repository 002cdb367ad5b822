import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { freePort } from '#database';

export interface Served {
  url: string;
  pid: number;
  stop(): Promise<unknown>;
}

/** Starts a script that listens on PORT. What it prints goes to a file, as a production log would. */
export async function serve(
  script: URL,
  args: string[],
  env: Record<string, string>,
  logFile: string,
  node = process.execPath,
): Promise<Served> {
  const port = await freePort();
  const log = openSync(logFile, 'w');
  const child = spawn(node, [fileURLToPath(script), ...args], {
    cwd: env.DATA_DIR,
    env: { PUBLIC_URL: `http://127.0.0.1:${port}`, ...env, PORT: String(port) },
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  const exited = once(child, 'exit');
  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${url}/health`).catch(() => undefined))) {
    if (child.exitCode !== null) throw new Error(readFileSync(logFile, 'utf8'));
    await sleep(200);
  }
  return { url, pid: child.pid ?? 0, stop: () => (child.kill(), exited) };
}

/** Resident memory in MB. Only Linux tells it this cheaply; elsewhere it is NaN. */
export function memoryOf(pid?: number): number {
  const file = `/proc/${pid}/status`;
  return existsSync(file) ? Number(/VmRSS:\s+(\d+)/.exec(readFileSync(file, 'utf8'))?.[1]) / 1024 : NaN;
}
