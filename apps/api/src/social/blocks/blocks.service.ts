import { BadRequestException, Injectable } from '@nestjs/common';
import { Database, insertRow, type Queries, sql, UNFILTERED } from '#database';
import { Events } from '#features';
import type { ListRequest, Page } from '#listing';
import { isConcealed, User } from '../../identity/accounts/index.js';
import { type ProfileDto, ProfilesService } from '../../identity/profiles/index.js';
import { Block, MAX_BLOCKS } from './block.entity.js';
import { TrainerBlocked } from './block.events.js';
import { blockedListing } from './block.listing.js';

/** What two trainers do to each other takes turns. The order of the locks keeps that free of deadlocks. */
export async function lockBoth(transaction: Queries, userId: number, otherId: number): Promise<void> {
  await transaction.rows(
    sql`SELECT FROM ${User} WHERE id IN (${userId}, ${otherId}) ORDER BY id FOR NO KEY UPDATE`,
  );
}

@Injectable()
export class BlocksService {
  constructor(
    private readonly database: Database,
    private readonly events: Events,
    private readonly profiles: ProfilesService,
  ) {}

  list(userId: number, request: ListRequest): Promise<Page<ProfileDto>> {
    return this.profiles.list(request, blockedListing, sql`block.owner_id = ${userId}`);
  }

  async block(userId: number, profileId: number): Promise<ProfileDto> {
    await this.database.transaction(async (transaction) => {
      const { manager } = transaction;
      const blockedId = await this.profiles.userOf(transaction, profileId);
      if (blockedId === userId) throw new BadRequestException('You cannot block yourself.');
      await lockBoth(transaction, userId, blockedId);
      if (await manager.existsBy(Block, { owner_id: userId, blocked_id: blockedId })) return;
      if ((await manager.countBy(Block, { owner_id: userId })) >= MAX_BLOCKS)
        throw new BadRequestException(`A trainer may block at most ${MAX_BLOCKS} others.`);
      await insertRow(transaction, Block, { owner_id: userId, blocked_id: blockedId });
      await this.events.publish(transaction, new TrainerBlocked(userId, blockedId));
    });
    return this.profiles.get(profileId, userId);
  }

  async unblock(userId: number, profileId: number): Promise<void> {
    const blockedId = await this.profiles.userOf(this.database, profileId, UNFILTERED);
    await this.database.write(({ manager }) =>
      manager.delete(Block, { owner_id: userId, blocked_id: blockedId }),
    );
  }

  /** Throws if either blocks the other or has left. No block between them can begin until the transaction ends. */
  async requireOnTerms(
    transaction: Queries,
    userId: number,
    otherId: number,
    refusal: () => Error,
  ): Promise<void> {
    await lockBoth(transaction, userId, otherId);
    const present = await transaction.rows(sql`
      SELECT FROM ${User} party WHERE id IN (${userId}, ${otherId}) AND NOT ${isConcealed('party.id', { viewerId: userId })}`);
    if (present.length < 2) throw refusal();
  }
}
