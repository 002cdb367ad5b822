import { AsyncLocalStorage } from 'node:async_hooks';
import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import type { QueryResult, QueryResultRow } from 'pg';
import { finalize, type Observable } from 'rxjs';
import { callerOf, CHECKS_LOGIN, ruleOf } from '#access';
import { Database, isDatabaseUnavailable, isRecoveryConflict, type Reader, type Statement } from '#database';
import type { Request } from '#http';
import type { Standby } from './standby.js';
import { StandbysService } from './standbys.service.js';

export const isRead = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD';

/**
 * One request's queries. After a failure the rest go to the primary too, so a request never goes back in time.
 * Caches rely on that: each reads a revision first, and then what it keeps under that revision.
 */
class PublicRead implements Reader {
  hasFailed = false;
  /** Work that outlives the request is no part of it. */
  isOver = false;

  constructor(
    private readonly standby: Standby,
    private readonly primary: Reader,
  ) {}

  async query<Row extends QueryResultRow>(statement: Statement): Promise<QueryResult<Row>> {
    // A standby that is left out meanwhile would keep the request waiting for nothing.
    this.hasFailed ||= !this.standby.beat;
    if (this.hasFailed) return this.primary.query(statement);
    try {
      // pg writes its callback into what it is given.
      return await this.standby.pool.query({ ...statement });
    } catch (error) {
      this.hasFailed = true;
      if (isDatabaseUnavailable(error) || isRecoveryConflict(error)) this.standby.leaveOut(error);
      return this.primary.query(statement);
    }
  }
}

/** Sends the queries of public reads to a standby. Guards run before it, so login checks stay on the primary. */
@Injectable()
export class PublicReadsInterceptor implements NestInterceptor {
  /** It slows every promise of the process from its first use, so a site without standbys never uses it. */
  private readonly reads = new AsyncLocalStorage<PublicRead>();

  constructor(
    private readonly standbys: StandbysService,
    private readonly database: Database,
  ) {}

  readonly detour = (): Reader | undefined => {
    const read = this.reads.getStore();
    return read?.isOver ? undefined : read;
  };

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const request = context.switchToHttp().getRequest<Request>();
    const caller = callerOf(request);
    const mayBePrivate = caller && Reflect.hasMetadata(CHECKS_LOGIN, context.getHandler());
    if (!isRead(request) || ruleOf(context)?.audience !== 'anyone' || mayBePrivate) return next.handle();

    const standby = await this.standbys.choose(caller?.userId);
    if (!standby) return next.handle();
    const read = new PublicRead(standby, this.database.pipeline);
    return this.reads
      .run(read, () => next.handle())
      .pipe(
        finalize(() => {
          read.isOver = true;
          if (read.hasFailed) this.standbys.onRead?.('primary', 'standby_failed');
          else this.standbys.onRead?.(standby.name, 'fresh');
        }),
      );
  }
}
