import { Module } from '@nestjs/common';
import { table } from '#database';
import { feature } from '#features';
import { AccountsModule } from '../accounts/index.js';
import { TwoStepSetUpService } from './set-up.service.js';
import { TwoStepController } from './two-step.controller.js';
import { TwoStep } from './two-step.entity.js';
import { TwoStepService } from './two-step.service.js';

@Module({
  imports: [AccountsModule],
  controllers: [TwoStepController],
  providers: [TwoStepService, TwoStepSetUpService],
  exports: [TwoStepService],
})
export class TwoStepModule {}

export const twoStep = feature({
  module: TwoStepModule,
  tables: [table(TwoStep, { notExported: 'It holds only secrets.' })],
  rates: { two_step: '15/900' },
});
