import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import type { ClientConfig } from 'pg';
import { parse } from 'pg-connection-string';
import { type ConnectionParameters, OperatorError, urlPerHost } from '#config';
import type { Sockets } from './sockets.js';

type Parameters = ConnectionParameters & {
  ssl?: string;
  uselibpqcompat?: string;
  target_session_attrs?: string;
};

/** One of the servers that a URL names. */
export interface Host {
  /** Its address and port, for logs and metrics. */
  name: string;
  /** The ways to connect, best first. There are two when TLS is optional. */
  ways: ClientConfig[];
  /** The URL's target_session_attrs. */
  target?: string;
}

const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'];
/** pg's own `ssl` parameter, as the mode that each of its values means. */
const SSL_SWITCH: Record<string, string> = {
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  0: 'disable',
};

/** As in libpq, several hosts may stand before the path, or as lists in the parameters `host` and `port`. */
export function hostsOf(url: string, defaults: ConnectionParameters): Host[] {
  const hosts = urlPerHost(url)
    .flatMap((one) => parametersPerHost({ ...defaults, ...parametersIn(one) }))
    .map((parameters) => ({
      name: `${parameters.host || 'localhost'}:${parameters.port || 5432}`,
      ways: waysOf(parameters),
      target: parameters.target_session_attrs,
    }));
  return [...new Map(hosts.map((host) => [host.name, host])).values()];
}

export const withSockets = (host: Host, sockets: Sockets): Host => ({
  ...host,
  ways: host.ways.map((way) => ({ ...way, stream: sockets.create })),
});

function parametersPerHost(parameters: Parameters): Parameters[] {
  const hosts = parameters.host?.split(',') ?? [undefined];
  const ports = parameters.port?.split(',') ?? [undefined];
  if (ports.length > 1 && ports.length !== hosts.length)
    throw new OperatorError('port and PGPORT must name one port, or one for each host.');
  return hosts.map((host, index) => ({ ...parameters, host, port: ports[index] ?? ports[0] }));
}

function waysOf(parameters: Parameters): ClientConfig[] {
  const { host, port, database, user, password, options, sslnegotiation } = parameters;
  const hasTlsFiles = parameters.sslrootcert ?? parameters.sslcert ?? sslnegotiation === 'direct';
  const mode = parameters.sslmode ?? (hasTlsFiles ? 'require' : 'disable');
  if (!SSL_MODES.includes(mode))
    throw new OperatorError(`sslmode and PGSSLMODE must be one of ${SSL_MODES.join(', ')}.`);

  const config = {
    ...{ host, database, user, password, options, sslnegotiation },
    port: port ? Number(port) : undefined,
    application_name: parameters.application_name ?? 'pokebox',
    enableChannelBinding: ['require', 'prefer'].includes(parameters.channel_binding ?? ''),
    connectionTimeoutMillis: (Number(parameters.connect_timeout) || 10) * 1000,
    keepAlive: true,
  } as ClientConfig;
  const plain = { ...config, ssl: false };
  // As in libpq, a Unix socket is never encrypted.
  if (mode === 'disable' || host?.startsWith('/')) return [plain];
  const encrypted = { ...config, ssl: tlsOptions(mode, parameters) };
  return mode === 'allow' ? [plain, encrypted] : mode === 'prefer' ? [encrypted, plain] : [encrypted];
}

function parametersIn(url: string): Parameters {
  const [, address = '', query] = /^([^?]*)(\?.*)?$/s.exec(url) ?? [];
  // The query is kept from pg's parser, which would read its files and warn about its sslmode.
  const { host, port, database, user, password } = parse(address);
  const given = Object.entries({ host, port, database, user, password }).concat([
    ...new URLSearchParams(query),
  ]);
  const parameters: Parameters = Object.fromEntries(given.filter(([, value]) => value));
  const { ssl } = parameters;
  return ssl ? { sslmode: SSL_SWITCH[ssl] ?? ssl, ...parameters } : parameters;
}

/** Unlike libpq, every mode but no-verify checks the certificate. */
function tlsOptions(mode: string, parameters: Parameters): ConnectionOptions {
  const { sslrootcert, sslcert, sslkey, uselibpqcompat, host } = parameters;
  const ca = sslrootcert === 'system' ? undefined : contentOf('sslrootcert', sslrootcert);
  const isLenient = uselibpqcompat === 'true' && !ca && !mode.startsWith('verify');
  return {
    ca,
    cert: contentOf('sslcert', sslcert),
    key: contentOf('sslkey', sslkey),
    rejectUnauthorized: mode !== 'no-verify' && !isLenient,
    // pg names the server only if it is no IP address, and Node would then check the name "localhost".
    host,
    // A public authority signs for anyone, so the name may go unchecked only under an authority of one's own.
    ...(ca && mode !== 'verify-full' && { checkServerIdentity: () => undefined }),
  };
}

function contentOf(parameter: string, file?: string): string | undefined {
  try {
    return file && readFileSync(file, 'utf8');
  } catch {
    throw new OperatorError(
      `Cannot read ${file}. Point ${parameter} or PG${parameter.toUpperCase()} at a readable PEM file.`,
    );
  }
}
