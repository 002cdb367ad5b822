// Writes the files that are derived from the API's description or from a package. With --check, fails if one is stale.
import 'reflect-metadata';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { format, resolveConfig } from 'prettier';
import { AppModule } from '../dist/apps/api/src/app.module.js';
import { vocabularySource } from '../dist/apps/api/src/collecting/teams/showdown/vocabulary-source.js';
import { describeApi } from '../dist/apps/api/src/operations/server/openapi.js';
import { clientLimits, clientTypes } from './client-sources.js';

import { postmanCollection, postmanEnvironment } from './postman/collection.js';

// In preview mode nothing is instantiated, so no database is needed.
const app = await NestFactory.create(AppModule.for({}), new FastifyAdapter(), {
  preview: true,
  logger: ['error'],
});
const api = JSON.parse(JSON.stringify(describeApi(app, 'http://localhost:8000')));

const files = {
  'libs/client/src/schema.generated.ts': await clientTypes(api),
  'libs/client/src/limits.generated.ts': clientLimits(api),
  'apps/api/src/collecting/teams/showdown/vocabulary.generated.ts': vocabularySource(),
  'postman/pokebox.postman_collection.json': JSON.stringify(postmanCollection(api), null, 2),
  'postman/pokebox.postman_environment.json': JSON.stringify(postmanEnvironment, null, 2),
};

for (const [filepath, source] of Object.entries(files)) {
  const text = await format(source, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) writeFileSync(filepath, text);
  else if (!existsSync(filepath) || readFileSync(filepath, 'utf8') !== text) {
    console.error(`${filepath} is stale. Run: npm run generate`);
    process.exitCode = 1;
  }
}
