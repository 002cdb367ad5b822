import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs a program to its end, and returns its exit code and all that it printed. */
export async function run(program, args, options = {}) {
  const {
    code = 0,
    stdout,
    stderr,
  } = await promisify(execFile)(program, args, { maxBuffer: 2 ** 26, ...options }).catch(
    (failure) => failure,
  );
  return { code, stdout, output: stdout + stderr };
}
