import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Allow, type Caller, Me } from '#access';
import { sql } from '#database';
import { AnswersPage, ListQuery, type ListRequest, type Page, type Scope } from '#listing';
import { User } from '../../identity/accounts/index.js';
import { Follow } from '../follows/index.js';
import { PostDto, postListing, PostsService } from '../posts/index.js';

/** A feed is merged as it is read, so that a post is written once however many follow its author. */
const authorsFor = (userId: number): Scope => ({
  column: 'post.owner_id',
  ids: sql`SELECT followed_id AS id FROM ${Follow} WHERE owner_id = ${userId} UNION ALL SELECT ${userId}::bigint`,
  size: sql`(SELECT following_count + 1 FROM ${User} WHERE id = ${userId})`,
});

@ApiTags('Follows')
@Controller('feed')
export class FeedController {
  constructor(private readonly posts: PostsService) {}

  @Get()
  @Allow('trainer')
  @AnswersPage('List your own posts and those of the trainers that you follow', postListing, PostDto)
  list(@Me() me: Caller, @ListQuery() request: ListRequest): Promise<Page<PostDto>> {
    return this.posts.list(request, authorsFor(me.userId));
  }
}
