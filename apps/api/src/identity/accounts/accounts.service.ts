import { Injectable } from '@nestjs/common';
import { type Conflicts, Database, insertRow, type Queries, sql, updateRow } from '#database';
import { Events } from '#features';
import { FieldErrors } from '#http';
import { RateLimits } from '#limits';
import type { Requester } from '#tasks';
import { EMAIL_TAKEN, isEmailTaken } from './account-fields.js';
import { AccountCreated } from './account.events.js';
import type { AdminInput, UserInput } from './account.input.js';
import { AddressBookService } from './address-book.service.js';
import { awaitTurnToClaim, objectionToName, USERNAME_TAKEN } from './name-claims.js';
import { hashPassword } from './password-hashing.js';
import { PasswordsService } from './passwords.service.js';
import { User, usernameKey } from './user.entity.js';

const TAKEN: Conflicts = {
  users_username_unique: () => FieldErrors.on('username', USERNAME_TAKEN),
  users_email_unique: () => FieldErrors.on('email', EMAIL_TAKEN),
};

async function claimName(transaction: Queries, username: string, userId?: number): Promise<void> {
  await awaitTurnToClaim(transaction);
  const objection = await objectionToName(transaction, username, userId);
  if (objection) throw FieldErrors.on('username', objection);
}

/** A registration that the constraint refused would already have used up an id. */
async function requireUnclaimedEmail(transaction: Queries, email: string): Promise<void> {
  if (await isEmailTaken(transaction, email)) throw FieldErrors.on('email', EMAIL_TAKEN);
}

interface Circumstances {
  isStaff?: boolean;
  mustConfirm?: boolean;
  requester?: Requester;
}

@Injectable()
export class AccountsService {
  constructor(
    private readonly database: Database,
    private readonly events: Events,
    private readonly passwords: PasswordsService,
    private readonly addresses: AddressBookService,
    private readonly limits: RateLimits,
  ) {}

  /** Returns the new user's id. */
  async create(
    { username, email, password }: AdminInput,
    { isStaff = false, mustConfirm = false, requester }: Circumstances = {},
  ): Promise<number> {
    const password_hash = await hashPassword(password, requester);
    return this.database.transaction(async (transaction) => {
      await claimName(transaction, username);
      if (email) await requireUnclaimedEmail(transaction, email);
      const id = await insertRow(transaction, User, {
        username,
        username_key: usernameKey(username),
        email,
        password_hash,
        is_staff: isStaff,
        awaits_confirmation: mustConfirm,
      });
      await this.events.publish(transaction, new AccountCreated(id));
      return id;
    }, TAKEN);
  }

  async update(id: number, { username, email, password, ...details }: Partial<UserInput>): Promise<void> {
    // Whoever holds the address can reset the password, so a stolen login must not be enough to change it.
    const changesEmail = email !== undefined && !(await this.database.manager.existsBy(User, { id, email }));
    if (changesEmail && !password)
      throw FieldErrors.on('password', 'Give your password to change your email.');
    if (changesEmail) {
      await this.passwords.confirm(id, 'password', password ?? '');
      await this.limits.take('email_changes', id);
    }

    await this.database.transaction(async (transaction) => {
      if (username !== undefined) await claimName(transaction, username, id);
      await updateRow(transaction.manager, User, id, details);
      if (changesEmail) await this.addresses.set(transaction, id, email);
      if (username === undefined) return;
      const key = usernameKey(username);
      await transaction.rows(sql`
        UPDATE ${User} SET username = ${username}, username_key = ${key},
          namesake = CASE WHEN username_key = ${key} THEN namesake ELSE 0 END
        WHERE id = ${id}`);
    }, TAKEN);
  }
}
