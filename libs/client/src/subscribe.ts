import { ApiError } from './api-error.js';
import { blocksOf } from './event-stream.js';
import type { components } from './schema.generated.js';

type Schemas = components['schemas'];

/** After a `reset`, events may have been missed, so what is shown should be loaded again. */
export type LiveEvent = { id: string } & (
  | { type: 'notification'; data: Schemas['NotificationDto'] }
  | { type: 'post'; data: Schemas['PostDto'] }
  | { type: 'reset'; data: Schemas['DetailDto'] }
);

export interface SubscribeOptions {
  /** Ends the subscription, without an error. */
  signal?: AbortSignal;
  /** The `id` of the last event that an earlier subscription gave. */
  lastEventId?: string;
  /** Called each time that the stream has connected. Nothing that happens after the first call is missed. */
  onOpen?: () => void;
}

type Connect = (init: { headers: Record<string, string>; signal: AbortSignal }) => Promise<Response>;

const KNOWN_TYPES = ['notification', 'post', 'reset'];
const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 15_000;
/** Three heartbeats. */
const LONGEST_SILENCE_MS = 45_000;

/** Reconnects for as long as that may help. Any other refusal, such as the 401 of an ended login, is thrown. */
export async function* subscribe(
  connect: Connect,
  options: SubscribeOptions = {},
): AsyncGenerator<LiveEvent, void> {
  const { signal, onOpen } = options;
  let id = options.lastEventId ?? '';
  for (let failures = 0; !signal?.aborted; failures++) {
    const attempt = new AbortController();
    const giveUp = (): void => attempt.abort();
    signal?.addEventListener('abort', giveUp);
    let silence = setTimeout(giveUp, LONGEST_SILENCE_MS);
    let isOpen = false;
    let leastWaitMs = 0;
    try {
      const headers: Record<string, string> = id ? { 'Last-Event-ID': encodeURIComponent(id) } : {};
      const response = await connect({ headers, signal: attempt.signal });
      if (!response.ok || !response.body)
        throw new ApiError(response, await response.json().catch(() => undefined));
      for await (const block of blocksOf(response.body, attempt.signal)) {
        clearTimeout(silence);
        id = block.id ?? id;
        failures = 0;
        if (!isOpen && onOpen) queueMicrotask(onOpen);
        isOpen = true;
        if (block.data && KNOWN_TYPES.includes(block.event ?? ''))
          yield { id, type: block.event, data: JSON.parse(block.data) as unknown } as LiveEvent;
        silence = setTimeout(giveUp, LONGEST_SILENCE_MS);
      }
    } catch (error) {
      if (error instanceof ApiError) {
        if (error.status < 500 && ![408, 429].includes(error.status)) throw error;
        leastWaitMs = (error.retryAfter ?? 0) * 1000;
      }
    } finally {
      clearTimeout(silence);
      signal?.removeEventListener('abort', giveUp);
    }
    // The random part spreads out the readers of a server that has just stopped.
    const waitMs = Math.min(FIRST_WAIT_MS * 2 ** failures, LONGEST_WAIT_MS) * (1 + Math.random());
    await pause(Math.max(waitMs, leastWaitMs), signal);
  }
}

function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal?.aborted ? 0 : ms);
    signal?.addEventListener('abort', end);
  });
}
