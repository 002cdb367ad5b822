import { ApiError } from './api-error.js';
import type { components } from './schema.generated.js';

export type Send = (request: Request) => Promise<Response>;

export interface Tokens {
  access?: string;
  refresh?: string;
}

/** A little under an access token's five minutes. */
const FRESH_MS = 270_000;
/** On these a 401 is the answer itself. */
const TOKEN_ROUTES = /\/dj-rest-auth\/(token|login|logout|registration)\b/;

/** Keeps one login going, by cookie or by bearer token. */
export class Login {
  tokens: Tokens;
  private staleAt = Infinity;
  private renewals = 0;
  private refreshing?: Promise<boolean>;

  constructor(
    private readonly options: { baseUrl: string; usesCookies: boolean; send: Send; onEnded?: () => void },
    tokens: Tokens = {},
  ) {
    this.tokens = tokens;
  }

  begin(tokens: Tokens): void {
    // With cookies, the tokens stay out of scripts' reach.
    this.tokens = this.options.usesCookies ? {} : tokens;
    this.staleAt = Date.now() + FRESH_MS;
    this.renewals++;
  }

  forget(): void {
    this.tokens = {};
    this.staleAt = Infinity;
    this.renewals++;
  }

  /** Sends a request. After a 401 it refreshes, once for all the requests that got one, and tries again. */
  async send(request: Request, send = this.options.send): Promise<Response> {
    if (TOKEN_ROUTES.test(new URL(request.url).pathname)) return send(this.authorised(request));
    // An expired cookie is simply not sent, so a public route would answer as if to a stranger.
    if (Date.now() > this.staleAt) await this.refresh();
    const renewals = this.renewals;
    const response = await send(this.authorised(request.clone()));
    if (response.status !== 401 || (renewals === this.renewals && !(await this.refresh()))) return response;
    await response.body?.cancel();
    return send(this.authorised(request));
  }

  /** False if there is no login to refresh. */
  refresh(): Promise<boolean> {
    return (this.refreshing ??= this.askForAccess().finally(() => (this.refreshing = undefined)));
  }

  private async askForAccess(): Promise<boolean> {
    const { baseUrl, usesCookies, send, onEnded } = this.options;
    const { refresh } = this.tokens;
    if (!usesCookies && !refresh) return false;
    const renewals = this.renewals;
    const response = await send(
      new Request(`${baseUrl}/dj-rest-auth/token/refresh`, {
        method: 'POST',
        credentials: usesCookies ? 'include' : 'omit',
        body: new URLSearchParams(refresh ? { refresh } : {}),
      }),
    );
    const body: unknown = await response.json().catch(() => undefined);
    // Someone logged in or out meanwhile, and that has the last word.
    if (renewals !== this.renewals) return true;
    if (response.ok) this.begin({ refresh, access: (body as components['schemas']['RefreshedDto']).access });
    else if (response.status !== 401) throw new ApiError(response, body);
    else {
      this.forget();
      onEnded?.();
    }
    return response.ok;
  }

  private authorised(request: Request): Request {
    if (this.tokens.access) request.headers.set('Authorization', `Bearer ${this.tokens.access}`);
    return request;
  }
}
