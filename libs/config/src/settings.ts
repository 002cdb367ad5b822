import { resolve } from 'node:path';
import { type Environment, type Reader, readerOf } from './environment.js';
import { baseUrl, integer, listOf, oneOf, origin, text, url } from './formats.js';
import { OperatorError } from './operator.error.js';

/** Every setting, checked once. docs/configuration.md describes them. */
export class Settings {
  readonly port: number;
  readonly host: string;
  readonly publicUrl: string;
  readonly clientOrigins: string[];
  readonly dataDir: string;
  readonly databaseUrl?: string;
  readonly jwtSecret?: string;
  readonly admin?: { username: string; password: string };
  readonly logLevel: string;
  readonly pokeApi: { url: string; timeoutSeconds: number };

  constructor(environment: Environment) {
    const read = readerOf(environment);
    this.port = read('PORT', integer(1, 65535)) ?? 8000;
    this.host = read('HOST', text()) ?? '127.0.0.1';
    this.publicUrl = read('PUBLIC_URL', baseUrl) ?? `http://localhost:${this.port}`;
    this.clientOrigins = read('CLIENT_ORIGINS', listOf(origin)) ?? ['http://localhost:3000'];
    this.dataDir = resolve(read('DATA_DIR', text()) ?? 'data');
    this.databaseUrl = read('DATABASE_URL', url('postgres', 'postgresql'));
    this.jwtSecret = read('JWT_SECRET', text(32));
    const admin = readPair(read, 'ADMIN_USERNAME', 'ADMIN_PASSWORD');
    this.admin = admin && { username: admin[0], password: admin[1] };
    this.logLevel =
      read('LOG_LEVEL', oneOf('silent', 'fatal', 'error', 'warn', 'info', 'debug', 'trace')) ?? 'info';
    this.pokeApi = {
      url: read('POKEAPI_URL', baseUrl) ?? 'https://pokeapi.co/api/v2',
      timeoutSeconds: read('POKEAPI_TIMEOUT_SECONDS', integer(1, 600)) ?? 15,
    };
  }

  get isHttps(): boolean {
    return this.publicUrl.startsWith('https:');
  }
}

function readPair(read: Reader, firstName: string, secondName: string): [string, string] | undefined {
  const first = read(firstName, text());
  const second = read(secondName, text());
  if (first && second) return [first, second];
  if (first || second) throw new OperatorError(`${firstName} and ${secondName} must be set together.`);
  return undefined;
}
