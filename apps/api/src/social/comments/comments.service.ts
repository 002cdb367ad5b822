import { Injectable } from '@nestjs/common';
import { Database, insertRow, updateRow, type ViewerId } from '#database';
import { createdAt, FieldErrors, missingRow } from '#http';
import { Lister, type ListRequest, type Page } from '#listing';
import { AvatarsService } from '../../identity/profiles/index.js';
import { deleteFromPost } from '../posts/index.js';
import type { CommentDto } from './comment.dto.js';
import { Comment } from './comment.entity.js';
import type { CommentInput, NewCommentInput } from './comment.input.js';
import { commentListing, type CommentRow } from './comment.listing.js';

@Injectable()
export class CommentsService {
  constructor(
    private readonly database: Database,
    private readonly lister: Lister,
    private readonly avatars: AvatarsService,
  ) {}

  list(request: ListRequest, listing = commentListing): Promise<Page<CommentDto>> {
    return this.lister.page(listing, request, (row: CommentRow) => this.present(row));
  }

  async get(id: number, viewerId: ViewerId = null): Promise<CommentDto> {
    return this.present(await this.lister.one(commentListing, id, viewerId));
  }

  async create(ownerId: number, { post, body }: NewCommentInput): Promise<CommentDto> {
    const id = await this.database.write(
      ({ manager }) => insertRow(manager, Comment, { owner_id: ownerId, post_id: post, body }),
      { comments_post: () => FieldErrors.on('post', missingRow(post)) },
    );
    return this.get(id);
  }

  async update(id: number, input: Partial<CommentInput>): Promise<CommentDto> {
    await this.database.write(({ manager }) => updateRow(manager, Comment, id, input));
    return this.get(id);
  }

  async remove(id: number): Promise<void> {
    await this.database.write((queries) => deleteFromPost(queries, Comment, id));
  }

  private present(row: CommentRow): CommentDto {
    return {
      id: row.id,
      owner: row.owner,
      post: row.post_id,
      ...createdAt(row.created),
      body: row.body,
      profile_id: row.profile_id,
      profile_avatar: this.avatars.url(row.avatar),
    };
  }
}
