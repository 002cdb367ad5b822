import { Injectable } from '@nestjs/common';
import { Settings } from '#config';
import { Database, type Queries, sql } from '#database';
import { found } from '#http';
import { SiteRules } from './site-rules.entity.js';
import type { SiteDto, SiteInput } from './site.dto.js';

@Injectable()
export class SiteService {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  async get(): Promise<SiteDto> {
    const [rules] = await this.database.rows<Required<SiteInput>>(
      sql`SELECT sign_ups, staff_need_two_step FROM ${SiteRules}`,
    );
    return { ...found(rules), sends_mail: this.settings.mail.smtpUrl !== undefined };
  }

  /** False if it already was so. */
  async set<Name extends keyof SiteInput>(
    { manager }: Queries,
    name: Name,
    value: SiteRules[Name],
  ): Promise<boolean> {
    const rules = await manager.findOneOrFail(SiteRules, { where: {}, lock: { mode: 'pessimistic_write' } });
    if (rules[name] === value) return false;
    await manager.update(SiteRules, { is_the_row: true }, { [name]: value });
    return true;
  }
}
