import { Injectable } from '@nestjs/common';
import type { Caller } from '#access';
import { Database, type Queries, sql } from '#database';
import { On } from '#features';
import { createdAt } from '#http';
import { Lister, type ListRequest, type Page } from '#listing';
import { LoginsRevoked, PasswordChanged, TrainerSuspended } from '../accounts/index.js';
import type { LoginDto } from './login.dto.js';
import { Login } from './login.entity.js';
import { loginListing, type LoginRow } from './login.listing.js';

/** Lists a trainer's logins, and ends them. */
@Injectable()
export class OwnLoginsService {
  constructor(
    private readonly database: Database,
    private readonly lister: Lister,
  ) {}

  list({ userId, loginKey }: Caller, request: ListRequest): Promise<Page<LoginDto>> {
    const present = ({ id, created, expires, user_agent, address, key }: LoginRow): LoginDto => ({
      id,
      ...createdAt(created),
      expires_at: expires.toISOString(),
      user_agent,
      address,
      current: key === loginKey,
    });
    return this.lister.page(
      loginListing,
      request,
      present,
      sql`login.owner_id = ${userId} AND login.expires > now()`,
    );
  }

  async end(id: number): Promise<void> {
    await this.database.write(({ manager }) => manager.delete(Login, id));
  }

  endOthers(caller: Caller): Promise<void> {
    return this.database.write((queries) => this.endAllBut(caller, queries));
  }

  @On(PasswordChanged)
  @On(TrainerSuspended)
  @On(LoginsRevoked)
  async endAllBut(
    { userId, loginKey = '' }: { userId: number; loginKey?: string },
    queries: Queries,
  ): Promise<void> {
    await queries.rows(sql`DELETE FROM ${Login} WHERE owner_id = ${userId} AND key <> ${loginKey}`);
  }
}
