import { text } from 'node:stream/consumers';
import promptHidden from '@inquirer/password';
import { OperatorError } from '#config';
import { isSamePassword } from '../../identity/accounts/index.js';

/** Asked twice on a terminal; otherwise the first line of standard input. */
export async function askNewPassword(): Promise<string> {
  if (!process.stdin.isTTY) return (await text(process.stdin)).split(/\r?\n/)[0] ?? '';
  const ask = (message: string): Promise<string> =>
    promptHidden({ message, mask: true }).catch(() => Promise.reject(new OperatorError('Cancelled.')));
  const password = await ask('Password:');
  if (!isSamePassword(password, await ask('Password again:')))
    throw new OperatorError('The two passwords differ.');
  return password;
}
