import { Module } from '@nestjs/common';
import { table } from '#database';
import { feature } from '#features';
import { SiteRules } from './site-rules.entity.js';
import { SiteController } from './site.controller.js';
import { SiteService } from './site.service.js';

@Module({ controllers: [SiteController], providers: [SiteService], exports: [SiteService] })
export class SiteModule {}

export const site = feature({ module: SiteModule, tables: [table(SiteRules)] });
