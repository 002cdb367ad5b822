import createFetchClient, { type Client } from 'openapi-fetch';
import { unwrap } from './api-error.js';
import { Login, type Send, type Tokens } from './login.js';
import { fetchPage, type ListPath, type PageOf, type ParametersOf } from './pages.js';
import type { components, paths } from './schema.generated.js';
import { type LiveEvent, subscribe, type SubscribeOptions } from './subscribe.js';
import { sendWithProgress, serialiseBody } from './uploads.js';

type User = components['schemas']['UserDto'];

export interface ClientOptions {
  baseUrl: string;
  /** By default cookies in a browser's page, and bearer tokens elsewhere. */
  auth?: 'cookie' | 'bearer';
  /** A bearer login to carry on with. */
  tokens?: Tokens;
  /** Called when a refresh finds that the login has ended. */
  onLoginEnded?: () => void;
  fetch?: Send;
}

/** openapi-fetch's GET, POST, PUT, PATCH and DELETE, and these. */
export interface PokeboxClient extends Client<paths> {
  /** An account with two-step login also needs a `code`. Without one, the error has a fault on that field. */
  logIn(username: string, password: string, code?: string): Promise<User>;
  logOut(): Promise<void>;
  /** Takes up the login that the cookies or tokens hold. Null if there is none. */
  resume(): Promise<User | null>;
  /** The present bearer tokens, to keep for later. */
  tokens(): Tokens;
  /** The first page of a list, or the one that `link` leads to. */
  page<Path extends ListPath>(
    path: Path,
    params?: ParametersOf<Path>,
    link?: string | null,
  ): Promise<PageOf<Path>>;
  /** Every page of a list, by its next links. */
  pages<Path extends ListPath>(path: Path, params?: ParametersOf<Path>): AsyncIterableIterator<PageOf<Path>>;
  /** Notifications and the feed's posts as they happen. It connects once it is iterated, and resumes by itself. */
  subscribe(options?: SubscribeOptions): AsyncIterableIterator<LiveEvent>;
  /** For a call's `fetch` option. In a browser it reports how much of the body has been sent, from 0 to 1. */
  withProgress(onProgress: (fraction: number) => void): Send;
}

export function createClient(options: ClientOptions): PokeboxClient {
  const baseUrl = options.baseUrl.replace(/\/+$/, '');
  const usesCookies = options.auth ? options.auth === 'cookie' : !options.tokens && 'document' in globalThis;
  const send: Send = (request) => (options.fetch ?? fetch)(request);
  const login = new Login({ baseUrl, usesCookies, send, onEnded: options.onLoginEnded }, options.tokens);
  const credentials = usesCookies ? 'include' : 'omit';
  const client = createFetchClient<paths>({
    baseUrl,
    credentials,
    bodySerializer: serialiseBody,
    fetch: (request) => login.send(request),
  });

  return {
    ...client,
    async logIn(username, password, code) {
      const { access_token, refresh_token, user } = await unwrap(
        client.POST('/dj-rest-auth/login', { body: { username, password, code } }),
      );
      login.begin({ access: access_token, refresh: refresh_token });
      return user;
    },
    async logOut() {
      await unwrap(client.POST('/dj-rest-auth/logout', { body: { refresh: login.tokens.refresh } }));
      login.forget();
    },
    async resume() {
      const { user } = await unwrap(
        client.POST('/dj-rest-auth/token/user', { body: { refresh: login.tokens.refresh } }),
      );
      return user && (await login.refresh()) ? user : null;
    },
    tokens: () => ({ ...login.tokens }),
    page: (path, params, link) => fetchPage(client, path, params, link),
    async *pages(path, params) {
      let link: string | null = null;
      do {
        const page: PageOf<typeof path> = await fetchPage(client, path, params, link);
        yield page;
        link = page.next;
      } while (link);
    },
    subscribe(wishes) {
      // Made here, so that a faulty base URL is thrown and not tried for ever.
      const { url } = new Request(`${baseUrl}/events`);
      return subscribe((init) => login.send(new Request(url, { ...init, credentials })), wishes);
    },
    withProgress: (onProgress) => (request) => login.send(request, sendWithProgress(onProgress)),
  };
}
