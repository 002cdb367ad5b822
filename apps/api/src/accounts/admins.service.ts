import { Injectable } from '@nestjs/common';
import { Database } from '#database';
import { InputReader } from '#http';
import { User, usernameKey } from '../users/user.entity.js';
import { AdminInput } from './account.input.js';
import { AccountsService } from './accounts.service.js';

/** Staff accounts made by whoever hosts the site. */
@Injectable()
export class AdminsService {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsService,
    private readonly inputs: InputReader,
  ) {}

  exist(): Promise<boolean> {
    return this.database.manager.existsBy(User, { is_staff: true });
  }

  async create(username: string, password: string, email?: string): Promise<void> {
    await this.accounts.create(await this.inputs.check(AdminInput, { username, password, email }), true);
  }

  async createIfNameIsFree(username: string, password: string): Promise<void> {
    const isTaken = await this.database.manager.existsBy(User, {
      username_key: usernameKey(username.trim()),
    });
    if (!isTaken) await this.create(username, password);
  }
}
