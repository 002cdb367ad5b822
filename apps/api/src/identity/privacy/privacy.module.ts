import { Module, type OnModuleInit } from '@nestjs/common';
import { OperatorError } from '#config';
import { Database } from '#database';
import { feature } from '#features';
import { AccountsModule } from '../accounts/index.js';
import { LoginsModule } from '../logins/index.js';
import { DeletionService } from './deletion.service.js';
import { ExportService } from './export.service.js';
import { privacyGapIn } from './privacy-gaps.js';
import { PrivacyController } from './privacy.controller.js';

@Module({
  imports: [AccountsModule, LoginsModule],
  controllers: [PrivacyController],
  providers: [DeletionService, ExportService],
  exports: [DeletionService],
})
export class PrivacyModule implements OnModuleInit {
  constructor(private readonly database: Database) {}

  onModuleInit(): void {
    for (const table of this.database.tables) {
      const gap = privacyGapIn(this.database, table);
      if (gap) throw new OperatorError(`table(${table.entity.name}) ${gap}`);
    }
  }
}

export const privacy = feature({ module: PrivacyModule, rates: { exports: '10/3600' } });
