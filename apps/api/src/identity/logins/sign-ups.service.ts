import { Injectable } from '@nestjs/common';
import { Database, sql } from '#database';
import { addressOf, FieldErrors, NON_FIELD, type Request } from '#http';
import {
  AccountsService,
  isSamePassword,
  PASSWORDS_DIFFER,
  type RegistrationInput,
  User,
} from '../accounts/index.js';
import { SiteRules, SiteService } from '../site/index.js';
import type { NewLoginDto } from './account.dto.js';
import { LoginsService } from './logins.service.js';
import { UsersService } from './users.service.js';

const CONFIRM_FIRST = 'Confirm your email address with the link that was mailed to you, and then log in.';

/** Registers trainers, as far as the site's rules allow. */
@Injectable()
export class SignUpsService {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsService,
    private readonly logins: LoginsService,
    private readonly users: UsersService,
    private readonly site: SiteService,
  ) {}

  async register(input: RegistrationInput, request: Request): Promise<NewLoginDto> {
    const { sign_ups } = await this.site.get();
    if (sign_ups === 'closed') throw FieldErrors.on(NON_FIELD, 'Sign-ups are closed on this site.');
    const mustConfirm = sign_ups === 'confirmed';
    if (mustConfirm && !input.email) {
      const message = 'This site needs an email address, which you must confirm.';
      // The React app has no field for an address, and so would not show an error on it.
      throw new FieldErrors({ email: [message], [NON_FIELD]: [message] });
    }
    if (!isSamePassword(input.password1, input.password2)) throw FieldErrors.on(NON_FIELD, PASSWORDS_DIFFER);
    const userId = await this.accounts.create(
      { ...input, password: input.password1 },
      { requester: addressOf(request), mustConfirm },
    );
    if (!mustConfirm) return this.logins.start(userId, request);
    return { access_token: '', refresh_token: '', user: await this.users.get(userId), detail: CONFIRM_FIRST };
  }

  /** Those who still wait are let in if the site opens its sign-ups to anyone. */
  async requireNotWaiting(userId: number): Promise<void> {
    const waiting = await this.database.rows(sql`
      SELECT FROM ${User}, ${SiteRules} WHERE id = ${userId} AND awaits_confirmation AND sign_ups <> 'open'`);
    if (waiting.length) throw FieldErrors.on(NON_FIELD, CONFIRM_FIRST);
  }
}
