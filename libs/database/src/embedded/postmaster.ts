import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Above the highest process id of any system. */
const NO_PROCESS = 2 ** 30;

function readIfPresent(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

export function isRunning(pid: number): boolean {
  if (process.platform === 'linux') return /^\d+ \(postgres\) [^ZX]/.test(readIfPresent(`/proc/${pid}/stat`));
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The server that is running on a data folder, as its lock file tells. */
export function findPostmaster(folder: string): { pid: number; port: number } | undefined {
  const [pid, , , port] = readIfPresent(join(folder, 'postmaster.pid')).split('\n').map(Number);
  return pid && port && isRunning(pid) ? { pid, port } : undefined;
}

/**
 * After a crash the lock file's process id may be a zombie's or another program's, and PostgreSQL would
 * not start. The rest of the file stays: it is how PostgreSQL notices workers of the old server.
 */
export function disownStaleLock(folder: string): void {
  const file = join(folder, 'postmaster.pid');
  const [pid, ...rest] = readIfPresent(file).split('\n');
  if (pid && !isRunning(Number(pid))) writeFileSync(file, [NO_PROCESS, ...rest].join('\n'));
}
