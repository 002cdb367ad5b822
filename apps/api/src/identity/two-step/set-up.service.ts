import { ConflictException, Injectable } from '@nestjs/common';
import type { Caller } from '#access';
import { OperatorError, Settings } from '#config';
import { Database, sql } from '#database';
import { Events } from '#features';
import { RateLimits } from '#limits';
import { LoginsRevoked, PasswordsService, User } from '../accounts/index.js';
import { newRecoveryCodes, newSecret, periodOf, recoveryHashOf, setUpUrlOf } from './codes.js';
import type { RecoveryCodesDto, TwoStepSetUpDto } from './two-step.dto.js';
import { TwoStep } from './two-step.entity.js';
import { TwoStepSwitched } from './two-step.events.js';
import type { BothStepsInput } from './two-step.input.js';
import { TwoStepService, wrongCode } from './two-step.service.js';

export const ALREADY_ON = 'Two-step login is already on.';
export const NOT_BEGUN = 'No set-up of two-step login is waiting for a code.';
export const NOT_ON = 'Two-step login is not on.';

/** Switches two-step login on and off. */
@Injectable()
export class TwoStepSetUpService {
  constructor(
    private readonly database: Database,
    private readonly passwords: PasswordsService,
    private readonly twoStep: TwoStepService,
    private readonly limits: RateLimits,
    private readonly events: Events,
    private readonly settings: Settings,
  ) {}

  async begin(userId: number, password: string): Promise<TwoStepSetUpDto> {
    await this.passwords.confirm(userId, 'password', password);
    const secret = newSecret();
    const [user] = await this.database.rows<User>(sql`
      INSERT INTO ${TwoStep} AS former (user_id, secret) VALUES (${userId}, ${secret})
      ON CONFLICT (user_id) DO UPDATE SET secret = excluded.secret WHERE NOT former.is_on
      RETURNING (SELECT username FROM ${User} WHERE id = user_id)`);
    if (!user) throw new ConflictException(ALREADY_ON);
    return {
      secret,
      otpauth_url: setUpUrlOf(secret, user.username, new URL(this.settings.publicUrl).hostname),
    };
  }

  /** The other logins end, since they passed only one step. */
  async confirm({ userId, loginKey }: Caller, code: string): Promise<RecoveryCodesDto> {
    await this.limits.take('two_step', userId);
    const recovery_codes = newRecoveryCodes();
    await this.database.transaction(async (transaction) => {
      const [begun] = await transaction.rows<TwoStep>(
        sql`SELECT secret FROM ${TwoStep} WHERE user_id = ${userId} AND NOT is_on FOR UPDATE`,
      );
      if (!begun) throw new ConflictException(NOT_BEGUN);
      const last_period = periodOf(code, begun.secret);
      if (last_period === undefined) throw wrongCode();
      const recovery_hashes = recovery_codes.map(recoveryHashOf);
      await transaction.manager.update(TwoStep, userId, { is_on: true, last_period, recovery_hashes });
      await this.events.publish(transaction, new LoginsRevoked(userId, loginKey));
      await this.events.publish(transaction, new TwoStepSwitched(userId, true));
    });
    return { recovery_codes };
  }

  async renewRecoveryCodes(userId: number, input: BothStepsInput): Promise<RecoveryCodesDto> {
    await this.passBothSteps(userId, input);
    const recovery_codes = newRecoveryCodes();
    await this.database.manager.update(TwoStep, userId, {
      recovery_hashes: recovery_codes.map(recoveryHashOf),
    });
    return { recovery_codes };
  }

  async switchOff(userId: number, input: BothStepsInput): Promise<void> {
    await this.passBothSteps(userId, input);
    await this.remove(userId);
  }

  /** For whoever hosts the site. False if it was not on. */
  async switchOffByName(username: string): Promise<boolean> {
    const user = await this.passwords.findByName(username);
    if (!user) throw new OperatorError(`No account is called ${username}.`);
    return this.remove(user.id);
  }

  private async passBothSteps(userId: number, { password, code }: BothStepsInput): Promise<void> {
    await this.passwords.confirm(userId, 'password', password);
    if (!(await this.twoStep.status(userId)).is_on) throw new ConflictException(NOT_ON);
    await this.twoStep.pass(userId, code);
  }

  private remove(userId: number): Promise<boolean> {
    return this.database.transaction(async (transaction) => {
      const { affected } = await transaction.manager.delete(TwoStep, { user_id: userId, is_on: true });
      if (affected) await this.events.publish(transaction, new TwoStepSwitched(userId, false));
      return !!affected;
    });
  }
}
