/** What stands between two blank lines of a stream of server-sent events. A heartbeat has no `data`, but may have an `id`. */
export type Block = Partial<Record<'id' | 'event' | 'data' | 'retry', string>>;

/** Reads the blocks that Pokébox writes: lines end in a line feed, and no field is repeated. A block that is cut short is left out. */
export async function* blocksOf(body: ReadableStream<Uint8Array>, stop: AbortSignal): AsyncGenerator<Block> {
  const reader = body.getReader();
  // Node's fetch can lose the signal of a cloned request, so the body is cancelled here too.
  const cancel = (): void => void reader.cancel().catch(() => undefined);
  stop.addEventListener('abort', cancel);
  const decoder = new TextDecoder();
  let unfinished = '';
  try {
    while (!stop.aborted) {
      const { done, value } = await reader.read();
      if (done) return;
      const blocks = (unfinished + decoder.decode(value, { stream: true })).split('\n\n');
      unfinished = blocks.pop() ?? '';
      for (const block of blocks) if (!stop.aborted) yield fieldsOf(block);
    }
  } finally {
    stop.removeEventListener('abort', cancel);
    cancel();
  }
}

function fieldsOf(block: string): Block {
  const fields = block.split('\n').map((line) => /^(\w+): ?(.*)$/s.exec(line)?.slice(1));
  return Object.fromEntries(fields.filter((field) => field !== undefined)) as Block;
}
