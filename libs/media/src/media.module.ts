import { join } from 'node:path';
import { Global, Module } from '@nestjs/common';
import { Settings } from '#config';
import { MediaController } from './media.controller.js';
import { Pictures } from './pictures.js';
import { DiskStorage } from './storage/disk.storage.js';
import { Storage } from './storage/storage.js';

function createStorage(settings: Settings): Storage {
  return new DiskStorage(join(settings.dataDir, 'media'));
}

@Global()
@Module({
  controllers: [MediaController],
  providers: [{ provide: Storage, useFactory: createStorage, inject: [Settings] }, Pictures],
  exports: [Storage, Pictures],
})
export class MediaModule {}
