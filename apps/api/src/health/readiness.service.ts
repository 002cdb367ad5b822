import { Injectable } from '@nestjs/common';
import { Database, sql } from '#database';
import { Storage } from '#media';

const PROBE_KEY = 'health/probe';

@Injectable()
export class ReadinessService {
  private checking?: Promise<unknown>;

  constructor(
    private readonly database: Database,
    private readonly storage: Storage,
  ) {}

  /** Rejects with what a request would meet. The route is public, so callers at the same time share one check. */
  async check(): Promise<void> {
    this.checking ??= Promise.all([
      this.database.rows(sql`SELECT 1`),
      this.storage.put(PROBE_KEY, Buffer.from('ok')),
    ]).finally(() => (this.checking = undefined));
    await this.checking;
  }
}
