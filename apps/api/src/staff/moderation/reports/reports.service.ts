import { BadRequestException, ConflictException, Injectable } from '@nestjs/common';
import { Database, insertRow, type Queries, sql } from '#database';
import { createdAt, FieldErrors, found, missingRow, NON_FIELD } from '#http';
import { Lister, type ListRequest, type Page } from '#listing';
import { Pictures } from '#media';
import { StaffLogService } from '../../staff-log/index.js';
import { Case } from '../cases/case.entity.js';
import { closeCases } from '../cases/close-cases.js';
import { RemovalsService } from '../content/removals.service.js';
import { reportablesIn } from '../reportables.js';
import { type Acting, awaitTurnOn } from '../turns.js';
import type { ReportDto } from './report.dto.js';
import { Report } from './report.entity.js';
import type { ReportInput } from './report.input.js';
import { reportListing, type ReportRow } from './report.listing.js';

export const ALREADY_HANDLED = 'This report has already been handled.';

type Snapshot = Pick<Report, 'author_id' | 'content' | 'image'>;

/** The id of the open case on a thing, which is made if there is none. */
async function openCaseOn(
  transaction: Queries,
  target: Pick<Case, 'kind' | 'target_id' | 'author_id'>,
): Promise<number> {
  const [open] = await transaction.rows<Case>(sql`
    SELECT id FROM ${Case} WHERE kind = ${target.kind} AND target_id = ${target.target_id} AND status = 'open' FOR NO KEY UPDATE`);
  return open?.id ?? insertRow(transaction, Case, target);
}

@Injectable()
export class ReportsService {
  constructor(
    private readonly database: Database,
    private readonly lister: Lister,
    private readonly pictures: Pictures,
    private readonly removals: RemovalsService,
    private readonly log: StaffLogService,
  ) {}

  list(request: ListRequest): Promise<Page<ReportDto>> {
    return this.lister.page(reportListing, request, (row: ReportRow) => this.present(row));
  }

  /** The oldest `count` reports of each of these cases. */
  async firstIn(caseIds: number[], count: number): Promise<ReportDto[]> {
    const first = sql`report.id = ANY (ARRAY(
      SELECT first.id FROM unnest(${caseIds}::bigint[]) matter (id),
        LATERAL (SELECT id FROM ${Report} WHERE case_id = matter.id ORDER BY created, id LIMIT ${count}) first))`;
    return (await this.lister.all(reportListing, first)).map((row) => this.present(row));
  }

  async create(ownerId: number, input: ReportInput): Promise<ReportDto> {
    const reportables = reportablesIn(this.database.tables);
    const [named, another] = reportables.filter(({ kind }) => input[kind]);
    if (!named || another)
      throw FieldErrors.on(
        NON_FIELD,
        `Give exactly one of ${reportables.map(({ kind }) => kind).join(', ')}.`,
      );
    const { kind, entity } = named;
    const targetId = Number(input[kind]);
    const id = await this.database.transaction(async (transaction) => {
      const { manager } = transaction;
      const look = async (): Promise<Snapshot> => {
        const [snapshot] = await transaction.rows<Snapshot>(
          sql`SELECT ${named.snapshot} FROM ${entity} WHERE id = ${targetId}`,
        );
        if (!snapshot) throw FieldErrors.on(kind, missingRow(targetId));
        return snapshot;
      };
      await awaitTurnOn(transaction, (await look()).author_id);
      // The lock keeps its picture from being let go before the report holds it.
      await transaction.rows(sql`SELECT FROM ${entity} WHERE id = ${targetId} FOR SHARE`);
      const snapshot = await look();
      const target = { kind, target_id: targetId };
      if (await manager.existsBy(Report, { owner_id: ownerId, ...target }))
        throw new BadRequestException(`You have already reported this ${kind}.`);
      const case_id = await openCaseOn(transaction, { ...target, author_id: snapshot.author_id });
      return insertRow(transaction, Report, {
        ...target,
        ...snapshot,
        owner_id: ownerId,
        case_id,
        reason: input.reason,
      });
    });
    return this.get(id);
  }

  /** Its case stays open while it has other open reports. */
  dismiss(staffId: number, id: number): Promise<ReportDto> {
    return this.handle(staffId, id, async (acting, { author_id, case_id }) => {
      const { transaction } = acting;
      await transaction.manager.update(Report, id, { status: 'dismissed', image: null });
      if (!(await transaction.manager.existsBy(Report, { case_id, status: 'open' })))
        await closeCases(acting, sql`id = ${case_id}`, 'dismissed', 'dismiss');
      await this.log.record(transaction, staffId, 'report.dismiss', { id, trainer_id: author_id, case_id });
    });
  }

  /** Succeeds too if its author has deleted the content meanwhile. */
  remove(staffId: number, id: number): Promise<ReportDto> {
    return this.handle(staffId, id, (acting, report) => this.removals.removeReported(acting, report));
  }

  private async handle(
    staffId: number,
    id: number,
    work: (acting: Acting, report: Report) => Promise<void>,
  ): Promise<ReportDto> {
    await this.pictures.releasing(() =>
      this.database.transaction(async (transaction) => {
        const read = async (): Promise<Report> => found(await transaction.manager.findOneBy(Report, { id }));
        await awaitTurnOn(transaction, (await read()).author_id);
        const report = await read();
        if (report.status !== 'open') throw new ConflictException(ALREADY_HANDLED);
        await work({ transaction, staffId, caseId: report.case_id }, report);
      }),
    );
    return this.get(id);
  }

  private async get(id: number): Promise<ReportDto> {
    return this.present(await this.lister.one(reportListing, id));
  }

  private present({ id, created, case_id, image, ...row }: ReportRow): ReportDto {
    const { owner, profile_id, author, kind, target_id, reason, content, status } = row;
    return {
      id,
      ...createdAt(created),
      owner,
      profile_id,
      author,
      case: case_id,
      kind,
      target_id,
      reason,
      content,
      image: this.pictures.url(image),
      status,
    };
  }
}
