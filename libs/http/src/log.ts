import type { LoggerService } from '@nestjs/common';
import { destination, type Logger, pino, stdTimeFunctions } from 'pino';

/** Only these parts are logged: a database error also carries the statement's values. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const code = 'code' in error ? error.code : undefined;
  return { message: error.message, code, stack: error.stack };
}

/** JSON lines on standard output, for the application and for Nest itself. */
export class Log implements LoggerService {
  readonly lines: Logger;

  constructor(level: string) {
    this.lines = pino(
      {
        level,
        base: { pid: process.pid },
        timestamp: stdTimeFunctions.isoTime,
        formatters: { level: (label) => ({ level: label }) },
        serializers: { err: describeError },
      },
      // Lines go out in batches, and are dropped rather than hoarded if nobody reads them.
      destination({ sync: false, minLength: 8192, periodicFlush: 100, maxLength: 8 * 1024 * 1024 }),
    );
  }

  /** For `.catch()` on background work, whose failure has no caller to go to. */
  failureOf(task: string): (error: unknown) => void {
    return (error) => this.lines.error({ err: error }, `${task} failed`);
  }

  log(message: unknown): void {
    this.lines.debug(String(message));
  }

  warn(message: unknown): void {
    this.lines.warn(String(message));
  }

  error(message: unknown): void {
    this.lines.error(String(message));
  }
}
