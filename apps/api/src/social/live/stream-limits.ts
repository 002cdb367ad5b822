import { HttpStatus, Injectable } from '@nestjs/common';
import { Settings } from '#config';
import { RetryLater, Unavailable } from '#http';
import { RateLimits } from '#limits';
import type { Stream } from './stream.js';

const MAX_FOR_A_TRAINER = 20;

/** Counts this process's streams, and refuses one too many. */
@Injectable()
export class StreamLimits {
  private readonly byTrainer = new Map<number, Set<Stream>>();
  private count = 0;

  constructor(
    private readonly settings: Settings,
    private readonly rates: RateLimits,
  ) {}

  admit(stream: Stream): void {
    const own = this.byTrainer.get(stream.caller.userId) ?? new Set();
    if (
      this.rates.limiterOf('events') &&
      [...own].filter(({ isOpen }) => isOpen).length >= MAX_FOR_A_TRAINER
    ) {
      const message = `A trainer may have ${MAX_FOR_A_TRAINER} event streams open. Close one first.`;
      throw new RetryLater(message, HttpStatus.TOO_MANY_REQUESTS, 15);
    }
    if (this.count >= this.settings.maxStreams)
      throw new Unavailable('The server has too many event streams open.');
    this.byTrainer.set(stream.caller.userId, own.add(stream));
    this.count++;
  }

  release(stream: Stream): void {
    const own = this.byTrainer.get(stream.caller.userId);
    if (own?.delete(stream)) this.count--;
    if (!own?.size) this.byTrainer.delete(stream.caller.userId);
  }
}
