import { Module } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { callerOf } from '#access';
import { Database, table } from '#database';
import { feature } from '#features';
import { Chores } from '#tasks';
import { isRead, PublicReadsInterceptor } from './public-reads.interceptor.js';
import { Heartbeat, WriteMark } from './standby.entities.js';
import { StandbysService } from './standbys.service.js';
import { WriteMarksService } from './write-marks.service.js';

/** Without DATABASE_REPLICA_URLS it adds nothing to any request. */
@Module({ providers: [StandbysService, WriteMarksService, PublicReadsInterceptor] })
class StandbysModule {
  constructor(
    host: HttpAdapterHost,
    config: ApplicationConfig,
    database: Database,
    chores: Chores,
    standbys: StandbysService,
    marks: WriteMarksService,
    publicReads: PublicReadsInterceptor,
  ) {
    if (!standbys.all.length) return;
    database.detour = publicReads.detour;
    config.addGlobalInterceptor(publicReads);
    chores.every(600, 'Clearing old write marks', () => marks.forgetOld());
    host.init$.subscribe(() => {
      // A command has no HTTP server.
      const fastify = host.httpAdapter?.getInstance<FastifyInstance | undefined>();
      fastify?.server.once('listening', () => standbys.watch());
      fastify?.addHook('onSend', (request, { statusCode }, _body, send) => {
        const writer = !isRead(request) && statusCode < 400 && callerOf(request);
        if (writer) void marks.mark(writer.userId).then(() => send());
        else send();
      });
    });
  }
}

export const standbys = feature({
  module: StandbysModule,
  tables: [
    table(Heartbeat, { notBackedUp: 'They last as long as their processes.' }),
    table(WriteMark, { notBackedUp: 'They last minutes.' }),
  ],
});
