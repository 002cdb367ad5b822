import { join } from 'node:path';
import { Global, Module } from '@nestjs/common';
import { Settings } from '#config';
import { MediaController } from './media.controller.js';
import { Pictures } from './pictures.js';
import { DiskStorage } from './storage/disk.storage.js';
import { Storage } from './storage/storage.js';

export async function createStorage({ s3, dataDir }: Settings): Promise<Storage> {
  if (!s3) return new DiskStorage(join(dataDir, 'media'));
  // The SDK is large, so only sites that use it load it.
  const { S3Storage } = await import('./storage/s3.storage.js');
  return new S3Storage(s3);
}

@Global()
@Module({
  controllers: [MediaController],
  providers: [{ provide: Storage, useFactory: createStorage, inject: [Settings] }, Pictures],
  exports: [Storage, Pictures],
})
export class MediaModule {}
