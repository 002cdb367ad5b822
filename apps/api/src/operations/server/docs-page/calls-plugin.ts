// A plugin for Swagger UI. It is sent to the browser as source, so it can use nothing outside its own body.

type Send = (url: string, init: RequestInit & { headers: Record<string, string> }) => Promise<Response>;

interface Call {
  spec: { servers: [{ url: string }] };
  /** Text, a file, or the fields of a form. */
  requestBody?: string | object;
  userFetch?: Send;
}

/** Renews the login before each call, and ends a stream of events, which Swagger UI would wait on for ever. */
export function callsPlugin({ fn: { execute } }: { fn: { execute: (call: Call) => unknown } }): object {
  const LISTEN_MS = 2000;
  /** For tokens that this page was given, by the Authorization header that each access token makes. */
  const refreshTokens = new Map<string, string>();

  async function renewLogin(base: string, headers: Record<string, string>): Promise<void> {
    const refresh = refreshTokens.get(headers.Authorization ?? '');
    const ask = async (route: string): Promise<{ user?: unknown; access?: string }> => {
      const answer = await fetch(`${base}/dj-rest-auth/token/${route}`, {
        method: 'POST',
        // A bearer login must not replace the cookie of another.
        credentials: refresh ? 'omit' : 'include',
        body: new URLSearchParams(refresh ? { refresh } : {}),
      });
      return (await answer.json()) as object;
    };
    if (!(await ask('user')).user) return;
    const { access } = await ask('refresh');
    if (refresh && access) headers.Authorization = `Bearer ${access}`;
  }

  async function rememberTokens(answer: Response): Promise<void> {
    const body = (await answer.clone().json()) as { access_token?: string; refresh_token?: string };
    if (body.refresh_token) refreshTokens.set(`Bearer ${body.access_token}`, body.refresh_token);
  }

  async function beginningOf(answer: Response): Promise<Response> {
    let text = '';
    const collect = new WritableStream<string>({ write: (piece) => void (text += piece) });
    await answer.body
      ?.pipeThrough(new TextDecoderStream())
      .pipeTo(collect, { signal: AbortSignal.timeout(LISTEN_MS) })
      .catch(() => undefined);
    return new Response(text, answer);
  }

  /** A list with no items would make no field at all, though the reader asked to send it empty. */
  function withEmptyLists(body: Call['requestBody']): Call['requestBody'] {
    if (body?.constructor !== Object) return body;
    const isEmptyList = (value: unknown): boolean => Array.isArray(value) && !value.length;
    return Object.fromEntries(
      Object.entries(body).map(([name, value]) => [name, isEmptyList(value) ? '' : value]),
    );
  }

  const sendTo =
    (base: string): Send =>
    async (url, init) => {
      const headers = { ...init.headers };
      // If this fails, the call itself shows why.
      await renewLogin(base, headers).catch(() => undefined);
      const answer = await fetch(url, { ...init, headers });
      const type = answer.headers.get('Content-Type') ?? '';
      if (init.method === 'POST' && type.includes('json')) await rememberTokens(answer);
      return type.startsWith('text/event-stream') ? beginningOf(answer) : answer;
    };

  return {
    fn: {
      execute: (call: Call) =>
        execute({
          ...call,
          requestBody: withEmptyLists(call.requestBody),
          userFetch: sendTo(call.spec.servers[0].url.replace(/\/$/, '')),
        }),
    },
  };
}
