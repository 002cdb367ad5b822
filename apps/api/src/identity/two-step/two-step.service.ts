import { Injectable } from '@nestjs/common';
import { Database, sql } from '#database';
import { FieldErrors, NON_FIELD } from '#http';
import { RateLimits } from '#limits';
import { periodOf, recoveryHashOf } from './codes.js';
import type { TwoStepDto } from './two-step.dto.js';
import { TwoStep } from './two-step.entity.js';

export const wrongCode = (): Error => FieldErrors.on('code', 'This code is wrong, or was already used.');

/** Asks for the second step of a login. */
@Injectable()
export class TwoStepService {
  constructor(
    private readonly database: Database,
    private readonly limits: RateLimits,
  ) {}

  async status(userId: number): Promise<TwoStepDto> {
    const row = await this.find(userId);
    return { is_on: row !== undefined, recovery_codes_left: row?.recovery_hashes.length ?? 0 };
  }

  /** Uses the code up, if the account needs one. Call it only after the right password, so that no stranger can spend its tries. */
  async pass(userId: number, code: string | undefined): Promise<void> {
    const row = await this.find(userId);
    if (!row) return;
    if (!code)
      throw new FieldErrors({
        code: ['Enter the code from your authenticator app, or a recovery code.'],
        // The React app shows only this one.
        [NON_FIELD]: ['This account has two-step login, so it also needs a code.'],
      });
    await this.limits.take('two_step', userId);
    const period = periodOf(code, row.secret);
    const hash = recoveryHashOf(code);
    const used = await this.database.rows(
      period === undefined
        ? sql`UPDATE ${TwoStep} SET recovery_hashes = array_remove(recovery_hashes, ${hash})
            WHERE user_id = ${userId} AND ${hash} = ANY (recovery_hashes) RETURNING user_id`
        : sql`UPDATE ${TwoStep} SET last_period = ${period}
            WHERE user_id = ${userId} AND last_period < ${period} RETURNING user_id`,
    );
    if (!used.length) throw wrongCode();
  }

  private async find(userId: number): Promise<TwoStep | undefined> {
    const [row] = await this.database.rows<TwoStep>(
      sql`SELECT secret, recovery_hashes FROM ${TwoStep} WHERE user_id = ${userId} AND is_on`,
    );
    return row;
  }
}
