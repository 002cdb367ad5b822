import pLimit from 'p-limit';
import { OperatorError } from '#config';
import { type Queries, sql } from '#database';
import { FieldProblem } from '#http';
import { convertPicture, isPlainWebp, type PictureKind, type Pictures } from '#media';
import type { MediaSource } from './media-source.js';
import type { ImportReport } from './report.js';
import type { ImportedTable, Row } from './tables.js';

const AT_ONCE = 6;
/** With this many lost and none found, --media is surely wrong. */
const SUSPICIOUS_LOSSES = 20;
/** Unused files are safe from a running server's sweep for this long. */
const IMPORT_GRACE = '7 days';

/** Copies each picture once, however many rows name it. What is done is kept in a temporary table, not in memory. */
export class PictureCopier {
  named = 0;
  copied = 0;

  constructor(
    private readonly transaction: Queries,
    private readonly read: MediaSource,
    private readonly report: ImportReport,
    /** Undefined in a dry run. */
    private readonly pictures?: Pictures,
  ) {}

  async begin(): Promise<void> {
    await this.transaction.rows(
      sql`CREATE TEMP TABLE copied (folder text, name text, key text, PRIMARY KEY (folder, name)) ON COMMIT DROP`,
    );
  }

  /** Replaces the names in the rows with keys in our storage. */
  async copyFor(
    table: string,
    { column, kind }: NonNullable<ImportedTable['picture']>,
    rows: Row[],
  ): Promise<void> {
    const names = [
      ...new Set(rows.map((row) => row[column] as string | null).filter((name): name is string => !!name)),
    ];
    const known = await this.transaction.rows<{ name: string; key: string | null }>(sql`
      SELECT name, key FROM copied WHERE folder = ${kind.folder} AND name = ANY (${names})`);
    const keys = new Map(known.map(({ name, key }) => [name, key]));
    const fresh = names.filter((name) => !keys.has(name));
    const failures: unknown[] = [];
    // Every copy is waited for, so that none lands after a failed import has cleaned up.
    const freshKeys = await pLimit(AT_ONCE).map(fresh, (name) =>
      failures.length ? null : this.copy(name, kind).catch((error: unknown) => void failures.push(error)),
    );
    if (failures.length) throw failures[0];
    fresh.forEach((name, index) => keys.set(name, freshKeys[index] ?? null));
    await this.transaction.rows(
      sql`INSERT INTO copied SELECT ${kind.folder}, * FROM unnest(${fresh}::text[], ${freshKeys}::text[])`,
    );

    for (const row of rows) {
      const name = row[column] as string | null;
      row[column] = keys.get(name ?? '') ?? null;
      if (name && !row[column]) this.report.note('lostPicture', `${name} (${table} ${row.id})`);
    }
  }

  refuseIfAllLost(): void {
    if (this.copied || this.named < SUSPICIOUS_LOSSES) return;
    throw new OperatorError(
      `None of the ${this.named} pictures was found. Check --media. Nothing was imported.`,
    );
  }

  private async copy(name: string, kind: PictureKind): Promise<string | null> {
    this.named++;
    const bytes = await this.read(name);
    const webp = bytes && ((await isPlainWebp(bytes)) ? bytes : await this.convert(name, bytes, kind));
    if (!webp) return null;
    this.copied++;
    return this.pictures ? this.pictures.store({ folder: kind.folder, webp }, IMPORT_GRACE) : name;
  }

  private async convert(name: string, bytes: Buffer, kind: PictureKind): Promise<Buffer | undefined> {
    try {
      const webp = await convertPicture(() => Promise.resolve(bytes), kind);
      this.report.note('convertedPicture', name);
      return webp;
    } catch (error) {
      if (error instanceof FieldProblem) return undefined;
      throw error;
    }
  }
}
