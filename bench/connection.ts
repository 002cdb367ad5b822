import { Client, type Dispatcher } from 'undici';

export interface Payload {
  type: string;
  bytes: Buffer;
}

export interface Login {
  access_token: string;
  refresh_token: string;
  user: { pk: number; username: string };
}

/** A multipart form, as the React app sends every POST. */
export async function formOf(fields: Record<string, string | Blob>): Promise<Payload> {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  const encoded = new Response(form);
  return { type: encoded.headers.get('content-type') ?? '', bytes: Buffer.from(await encoded.arrayBuffer()) };
}

/** One keep-alive connection, logged in by cookies. It uses undici's lowest level, as it shares the cores with the servers. */
export class Connection {
  private readonly client: Client;
  private headers: Record<string, string> = {};
  login?: Login;

  constructor(url: string, login?: Login) {
    this.client = new Client(url);
    if (login) this.use(login);
  }

  use(login: Login): void {
    this.login = login;
    const cookie = `p5-pokebox-auth=${login.access_token}; p5-pokebox-refresh-token=${login.refresh_token}`;
    this.headers = { cookie, origin: 'http://localhost:3000', 'x-viewer': String(login.user.pk) };
  }

  /** So that no timed call has to connect first. Any answer will do. */
  async open(): Promise<void> {
    await (await this.client.request({ method: 'GET', path: '/health' })).body.dump();
  }

  /** Rejects unless the answer is a success. */
  send(method: Dispatcher.HttpMethod, path: string, payload?: Payload): Promise<Buffer[]> {
    const headers = payload ? { ...this.headers, 'content-type': payload.type } : this.headers;
    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let status = 0;
      this.client.dispatch(
        { method, path, headers, body: payload?.bytes },
        {
          onConnect: () => undefined,
          onHeaders: (code) => !!(status = code),
          onData: (chunk) => !!chunks.push(chunk),
          onComplete: () =>
            status < 300
              ? resolve(chunks)
              : reject(new Error(`${method} ${path}: ${status} ${chunks.join('')}`)),
          onError: reject,
        },
      );
    });
  }

  async json<Body>(method: Dispatcher.HttpMethod, path: string, payload?: Payload): Promise<Body> {
    return JSON.parse(Buffer.concat(await this.send(method, path, payload)).toString()) as Body;
  }

  /** The link to a page of a list, or to its last page if it has fewer. */
  async pathOfPage(list: string, number: number): Promise<string> {
    let path = list;
    for (let page = 1; page < number; page++) {
      const { next } = await this.json<{ next: string | null }>('GET', path);
      if (!next) break;
      path = next.replace(/^\w+:\/\/[^/]+/, '');
    }
    return path;
  }

  close(): Promise<void> {
    return this.client.close();
  }
}

export const json = (body: object): Payload => ({
  type: 'application/json',
  bytes: Buffer.from(JSON.stringify(body)),
});
