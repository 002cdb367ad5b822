import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { OperatorError } from './operator.error.js';

export type Environment = Record<string, string | undefined>;

export interface Format<T> {
  expected: string;
  /** Undefined for a value that does not fit. */
  parse: (value: string) => T | undefined;
}

/** The process's environment, over the `.env` file of the working folder. */
export function readEnvironment(): Environment {
  const fromFile = existsSync('.env') ? parseEnv(readFileSync('.env', 'utf8')) : {};
  return { ...fromFile, ...process.env };
}

export type Reader = <T>(name: string, format: Format<T>) => T | undefined;

/** An empty setting counts as unset. The message leaves a bad value out, since it may hold a password. */
export function readerOf(environment: Environment): Reader {
  return (name, format) => {
    const value = environment[name];
    if (!value) return undefined;
    const parsed = format.parse(value);
    if (parsed === undefined) throw new OperatorError(`${name} must be ${format.expected}.`);
    return parsed;
  };
}
