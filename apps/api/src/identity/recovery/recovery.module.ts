import { Module } from '@nestjs/common';
import { table } from '#database';
import { feature } from '#features';
import { MailModule } from '#mail';
import { AccountsModule } from '../accounts/index.js';
import { PasswordReset } from './password-reset.entity.js';
import { RecoveryController } from './recovery.controller.js';
import { RecoveryService } from './recovery.service.js';

@Module({
  imports: [AccountsModule, MailModule],
  controllers: [RecoveryController],
  providers: [RecoveryService],
  exports: [RecoveryService],
})
export class RecoveryModule {}

export const recovery = feature({
  module: RecoveryModule,
  tables: [
    table(PasswordReset, {
      notExported: 'It holds only a secret.',
      notBackedUp: 'A restore must not bring back links that were used since.',
    }),
  ],
  rates: { reset: '40/3600', reset_email: '5/3600' },
});
