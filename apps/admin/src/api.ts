import { QueryClient } from '@tanstack/react-query';
import { ApiError, createClient } from '#client';

export const LOGIN_ENDED = 'pokebox-login-ended';

export const api = createClient({
  baseUrl: new URL('..', location.href).href,
  onLoginEnded: () => dispatchEvent(new Event(LOGIN_ENDED)),
});

export const queries = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always' }, mutations: { networkMode: 'always' } },
});

export const messageOf = (error: unknown): string =>
  error instanceof ApiError
    ? error.message
    : 'The server cannot be reached. Check your connection and try again.';
