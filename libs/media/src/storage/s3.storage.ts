import type { Readable } from 'node:stream';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  NoSuchKey,
  PutObjectCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import type { S3Settings } from '#config';
import { storageFailure } from './storage-failure.js';
import { IMMUTABLE, type Storage, type StoredFile } from './storage.js';

export class S3Storage implements Storage {
  private readonly client: S3Client;
  private readonly bucket: string;

  constructor({ bucket, ...connection }: S3Settings) {
    this.bucket = bucket;
    this.client = new S3Client({
      ...connection,
      maxAttempts: 2,
      requestHandler: {
        connectionTimeout: 2000,
        socketTimeout: 4000,
        httpAgent: { maxSockets: 256 },
        httpsAgent: { maxSockets: 256 },
      },
      // Several S3-compatible stores mishandle the checksums that the SDK would add.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
    });
  }

  async put(key: string, bytes: Buffer): Promise<void> {
    const object = {
      Bucket: this.bucket,
      Key: key,
      Body: bytes,
      ContentType: 'image/webp',
      CacheControl: IMMUTABLE,
    };
    await this.client.send(new PutObjectCommand(object)).catch(storageFailure);
  }

  async get(key: string): Promise<StoredFile | undefined> {
    try {
      const { Body, ContentLength } = await this.client.send(
        new GetObjectCommand({ Bucket: this.bucket, Key: key }),
      );
      return { stream: Body as Readable, size: ContentLength };
    } catch (error) {
      return error instanceof NoSuchKey ? undefined : storageFailure(error);
    }
  }

  async remove(key: string): Promise<void> {
    await this.client.send(new DeleteObjectCommand({ Bucket: this.bucket, Key: key })).catch(storageFailure);
  }
}
