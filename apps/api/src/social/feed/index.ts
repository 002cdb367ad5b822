import { Module } from '@nestjs/common';
import { feature } from '#features';
import { PostsModule } from '../posts/index.js';
import { FeedController } from './feed.controller.js';

@Module({ imports: [PostsModule], controllers: [FeedController] })
class FeedModule {}

export const feed = feature({ module: FeedModule });
