import { Injectable } from '@nestjs/common';
import { Database, sql } from '#database';
import type { NotificationSettingsDto } from './notification.dto.js';
import { NotificationSettings, OPTIONAL_KINDS, type OptionalKind } from './notification.entity.js';
import type { NotificationSettingsInput } from './notification.input.js';

@Injectable()
export class NotificationSettingsService {
  constructor(private readonly database: Database) {}

  async get(userId: number): Promise<NotificationSettingsDto> {
    const settings = await this.database.manager.findOneBy(NotificationSettings, { owner_id: userId });
    const switches = OPTIONAL_KINDS.map((kind) => [kind, !settings?.muted.includes(kind)]);
    return Object.fromEntries(switches) as Record<OptionalKind, boolean>;
  }

  /** One statement, so that two switches which are set at once both hold. */
  async update(userId: number, input: NotificationSettingsInput): Promise<NotificationSettingsDto> {
    const on = OPTIONAL_KINDS.filter((kind) => input[kind] === true);
    const off = OPTIONAL_KINDS.filter((kind) => input[kind] === false);
    await this.database.rows(sql`
      INSERT INTO ${NotificationSettings} AS kept VALUES (${userId}, ${off}) ON CONFLICT (owner_id)
      DO UPDATE SET muted = ARRAY(SELECT unnest(kept.muted || excluded.muted) EXCEPT SELECT unnest(${on}::text[]) ORDER BY 1)`);
    return this.get(userId);
  }
}
