import { Module } from '@nestjs/common';
import { table } from '#database';
import { feature } from '#features';
import { LoginsModule } from '../../identity/logins/index.js';
import { NotificationsModule } from '../notifications/index.js';
import { PostsModule } from '../posts/index.js';
import { Broadcaster } from './broadcaster.js';
import { CatchUp } from './catch-up.js';
import { Deliveries } from './deliveries.js';
import { EventLog } from './event-log.js';
import { LiveEvent } from './live-event.entity.js';
import { LiveController } from './live.controller.js';
import { StreamLimits } from './stream-limits.js';

@Module({
  imports: [LoginsModule, NotificationsModule, PostsModule],
  controllers: [LiveController],
  providers: [Broadcaster, CatchUp, Deliveries, EventLog, StreamLimits],
})
class LiveModule {}

export const live = feature({
  module: LiveModule,
  tags: { Live: 'Notifications and posts as they happen.' },
  tables: [
    table(LiveEvent, { notBackedUp: 'They last an hour, and readers must start afresh after a restore.' }),
  ],
  rates: { events: '300/600' },
});
