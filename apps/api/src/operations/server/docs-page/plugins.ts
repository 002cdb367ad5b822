// Plugins for Swagger UI. Each is sent to the browser as source, so it can use nothing outside its own body.

type Props = Record<string, unknown>;
type Send = (url: string, init: RequestInit & { headers: Record<string, string> }) => Promise<Response>;

interface Call {
  spec: { servers: [{ url: string }] };
  userFetch?: Send;
}

interface System {
  React: { createElement: (component: unknown, props: Props, ...children: unknown[]) => unknown };
  fn: { execute: (call: Call) => unknown };
}

interface Tags {
  keys: () => Iterable<string>;
  filter: (keep: (operations: unknown, tag: string) => boolean) => Tags;
}

/** Of a list of 150 rows, Swagger UI draws only those in view, which the browser cannot search. So each tag gets a list of its own. */
export function wholeListPlugin({ React }: System): object {
  const byTag = (list: unknown) => (props: { specSelectors: { taggedOperations: () => Tags } }) => {
    const tags = props.specSelectors.taggedOperations();
    return [...tags.keys()].map((key) => {
      const taggedOperations = (): Tags => tags.filter((_, tag) => tag === key);
      return React.createElement(list, {
        ...props,
        key,
        specSelectors: { ...props.specSelectors, taggedOperations },
      });
    });
  };
  return { wrapComponents: { operations: byTag } };
}

interface SendEmptyProps {
  isIncluded: boolean;
  isDisabled: boolean;
  onChange: (isIncluded: boolean) => void;
}

/** What is empty looks empty, and is not sent unless the reader says so. */
export function emptyFieldsPlugin({ React: { createElement } }: System): object {
  // Swagger UI's own box starts ticked, and a click on any box's label ticks the first one on the page.
  const ParameterIncludeEmpty = ({ isIncluded, isDisabled, onChange }: SendEmptyProps): unknown =>
    createElement(
      'label',
      { className: `parameter__empty_value_toggle ${isDisabled ? 'disabled' : ''}` },
      createElement('input', {
        type: 'checkbox',
        disabled: isDisabled,
        checked: isIncluded && !isDisabled,
        onChange: () => onChange(!isIncluded),
      }),
      'Send empty value',
    );
  const Select = (select: unknown) => (props: Props) =>
    createElement(select, { ...props, allowEmptyValue: props.allowEmptyValue || !props.value });
  return { components: { ParameterIncludeEmpty }, wrapComponents: { Select } };
}

/** Renews the login before each call, and ends a stream of events, which Swagger UI would wait on for ever. */
export function callsPlugin({ fn: { execute } }: System): object {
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
        execute({ ...call, userFetch: sendTo(call.spec.servers[0].url.replace(/\/$/, '')) }),
    },
  };
}
