import { Injectable } from '@nestjs/common';
import { Deliveries } from './deliveries.js';
import { EventLog } from './event-log.js';
import type { Mark } from './mark.js';
import { frameOf, type Stream } from './stream.js';

/** Streams whose positions lie within one such stretch of the log are served together. */
const STRETCH = 500;
/** In one round, so that long replays do not hold up those who are up to date. */
const MAX_REPLAYS = 3;

function groupBy<Key>(streams: Stream[], keyOf: (stream: Stream) => Key): Map<Key, Stream[]> {
  const groups = new Map<Key, Stream[]>();
  for (const stream of streams) {
    const key = keyOf(stream);
    if (!groups.get(key)?.push(stream)) groups.set(key, [stream]);
  }
  return groups;
}

/** Brings streams towards the head of the log. A live event and a replayed one take this same way. */
@Injectable()
export class CatchUp {
  constructor(
    private readonly log: EventLog,
    private readonly deliveries: Deliveries,
  ) {}

  /** Says whether there is more to send right away. */
  async advance(streams: Stream[], head: Mark): Promise<boolean> {
    const isBehind = (stream: Stream): boolean =>
      stream.mark.id !== head.id && stream.isOpen && !stream.isFull;
    const behind = streams.filter(isBehind);
    const groups = groupBy(behind, ({ mark }) => Math.floor(mark.position / STRETCH));
    const front = Math.max(...[...groups.keys()].filter((stretch) => stretch * STRETCH <= head.position));
    let replays = 0;
    for (const [stretch, group] of groups)
      if (stretch === front || replays++ < MAX_REPLAYS) await this.step(group, head);
    return behind.some(isBehind);
  }

  private async step(group: Stream[], head: Mark): Promise<void> {
    const first = group.reduce((least, { mark }) => Math.min(least, mark.position), Infinity);
    const entries = await this.log.between(first, Math.min(first + 2 * STRETCH, head.position));
    const known = new Set(entries.map(({ id }) => id));
    for (const stream of group) if (!known.has(stream.mark.id)) stream.reset(head);

    const streamsOf = groupBy(
      group.filter(({ mark }) => mark.id !== head.id),
      ({ caller }) => caller.userId,
    );
    if (!streamsOf.size) return;
    const news = entries.filter(({ position }) => position > first);
    const { deliveries, last } = await this.deliveries.of(news, new Set(streamsOf.keys()));
    for (const { entry, readers, data } of deliveries) {
      const frame = frameOf(entry.kind, entry, data);
      for (const reader of readers)
        for (const stream of streamsOf.get(reader) ?? []) stream.send(entry, frame);
    }
    if (last) for (const stream of group) stream.skipTo(last);
  }
}
