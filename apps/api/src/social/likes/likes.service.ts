import { BadRequestException, Injectable } from '@nestjs/common';
import { Database, insertOnce, type ViewerId } from '#database';
import { Events } from '#features';
import { createdAt, FieldErrors, missingRow } from '#http';
import { Lister, type ListRequest, type Page } from '#listing';
import { deleteFromPost } from '../posts/index.js';
import type { LikeDto } from './like.dto.js';
import { Like } from './like.entity.js';
import { PostLiked, PostUnliked } from './like.events.js';
import type { LikeInput } from './like.input.js';
import { likeListing, type LikeRow } from './like.listing.js';

@Injectable()
export class LikesService {
  constructor(
    private readonly database: Database,
    private readonly events: Events,
    private readonly lister: Lister,
  ) {}

  list(request: ListRequest): Promise<Page<LikeDto>> {
    return this.lister.page(likeListing, request, (row: LikeRow) => this.present(row));
  }

  async get(id: number, viewerId: ViewerId = null): Promise<LikeDto> {
    return this.present(await this.lister.one(likeListing, id, viewerId));
  }

  async create(ownerId: number, { post }: LikeInput): Promise<LikeDto> {
    const id = await this.database.transaction(
      async (transaction) => {
        const made = await insertOnce(transaction, Like, { owner_id: ownerId, post_id: post });
        if (!made) throw new BadRequestException('You already like this post.');
        await this.events.publish(transaction, new PostLiked(post, ownerId));
        return made;
      },
      { likes_post: () => FieldErrors.on('post', missingRow(post)) },
    );
    return this.get(id);
  }

  async remove(id: number): Promise<void> {
    await this.database.transaction(async (transaction) => {
      const { post_id, owner_id } = await deleteFromPost(transaction, Like, id);
      await this.events.publish(transaction, new PostUnliked(post_id, owner_id));
    });
  }

  private present(row: LikeRow): LikeDto {
    return { id: row.id, owner: row.owner, post: row.post_id, ...createdAt(row.created, 'iso') };
  }
}
