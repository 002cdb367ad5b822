import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { ADMIN_ENV, ROOT } from './processes.ts';

export const PASSWORD = 'Thunder-Wave-2031';

export const fixture = (path) => readFileSync(`${ROOT}test/fixtures/${path}`);
export const picture = (name = 'landscape.jpg') => new File([fixture(`images/${name}`)], name);

export function form(fields) {
  const data = new FormData();
  for (const [name, values] of Object.entries(fields))
    for (const value of [values].flat()) data.append(name, value);
  return data;
}

async function encode(body) {
  if (body === undefined || typeof body === 'string' || body instanceof Uint8Array) return { body };
  if (body instanceof FormData || body instanceof URLSearchParams) {
    // In one piece: a server may answer before a streamed form ends.
    const encoded = new Response(body);
    return { type: encoded.headers.get('content-type'), body: Buffer.from(await encoded.arrayBuffer()) };
  }
  return { type: 'application/json', body: JSON.stringify(body) };
}

let trainers = 0;

/** An HTTP caller, anonymous or with a login. */
export class Client {
  constructor(url, login?) {
    this.url = url;
    this.login = login;
    this.user = login?.user;
  }

  async send(method, path, content?, headers = {}) {
    const { type, body } = await encode(content);
    const response = await fetch(new URL(path, this.url), {
      method,
      body,
      headers: {
        ...(type && { 'content-type': type }),
        ...(this.login && { authorization: `Bearer ${this.login.access_token}` }),
        ...headers,
      },
    });
    // A stream of events may never end. events.ts is the way to read one.
    const isStream = response.headers.get('content-type') === 'text/event-stream';
    if (isStream) await response.body?.cancel();
    const bytes = isStream ? Buffer.alloc(0) : Buffer.from(await response.arrayBuffer());
    const isJson = bytes.length && response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      body: isJson ? JSON.parse(bytes) : undefined,
    };
  }

  get = (path, headers?) => this.send('GET', path, undefined, headers);
  post = (path, body?, headers?) => this.send('POST', path, body, headers);
  put = (path, body?, headers?) => this.send('PUT', path, body, headers);
  patch = (path, body?, headers?) => this.send('PATCH', path, body, headers);
  delete = (path, body?, headers?) => this.send('DELETE', path, body, headers);

  /** The body of an answer that must be a success. */
  async ok(method, path, content?) {
    const { status, body } = await this.send(method, path, content);
    expect(status, `${method} ${path}: ${JSON.stringify(body)}`).toBeLessThan(300);
    return body;
  }

  read = (path) => this.ok('GET', path);
  create = (path, body) => this.ok('POST', path, body);

  /** Every row of a list, by its next links. */
  async all(path) {
    const rows = [];
    for (let next = path; next;) {
      const page = await this.read(next);
      rows.push(...page.results);
      next = page.next;
    }
    return rows;
  }

  async register(username = `trainer${++trainers}`, more = {}) {
    const fields = { username, password1: PASSWORD, password2: PASSWORD, ...more };
    return new Client(this.url, await this.create('/dj-rest-auth/registration/', fields));
  }

  async logIn(username, password = PASSWORD) {
    return new Client(this.url, await this.create('/dj-rest-auth/login/', { username, password }));
  }

  logInAsAdmin = () => this.logIn(ADMIN_ENV.ADMIN_USERNAME, ADMIN_ENV.ADMIN_PASSWORD);

  get profile() {
    return `/profiles/${this.user.profile_id}`;
  }
}

export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

export function tally(answers) {
  const counts = {};
  for (const { status } of answers) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}
