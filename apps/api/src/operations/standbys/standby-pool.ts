import pg, { type QueryResult, type QueryResultRow } from 'pg';
import type { Settings } from '#config';
import {
  type Host,
  Pipeline,
  poolConfigFor,
  reachHost,
  type Reader,
  Sockets,
  type Statement,
  withSockets,
} from '#database';

/** The connections to one standby. They open at the first query, so a standby that is down does not stop the start. */
export class StandbyPool implements Reader {
  private readonly sockets = new Sockets();
  private readonly waiting = new Set<(error: Error) => void>();
  private opening?: Promise<Pipeline>;

  constructor(
    private readonly host: Host,
    private readonly settings: Settings,
    private readonly onBreak: (error: Error) => void,
  ) {}

  query<Row extends QueryResultRow>(statement: Statement): Promise<QueryResult<Row>> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      void this.opened()
        .then((pipeline) => pipeline.query<Row>(statement))
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** Fails every query at once, including those in line for a connection. The next query starts afresh. */
  abandon(): void {
    for (const reject of this.waiting) reject(new Error('It does not answer.'));
    this.waiting.clear();
    this.opening?.then(({ pool }) => pool.end()).catch(() => undefined);
    this.opening = undefined;
    this.sockets.cut();
  }

  private opened(): Promise<Pipeline> {
    const opening: Promise<Pipeline> = (this.opening ??= this.open().catch((error: unknown) => {
      if (this.opening === opening) this.opening = undefined;
      throw error;
    }));
    return opening;
  }

  private async open(): Promise<Pipeline> {
    const { database, statementTimeoutSeconds } = this.settings;
    const endpoint = await reachHost(withSockets(this.host, this.sockets), database);
    const pool = new pg.Pool(poolConfigFor(endpoint, statementTimeoutSeconds * 1000));
    return new Pipeline(pool.on('error', this.onBreak));
  }
}
