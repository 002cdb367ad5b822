import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { ACCESS_COOKIE } from '#access';
import { type Settings, VERSION } from '#config';
import { addCommonResponses } from './common-responses.js';

const DESCRIPTION = `The backend of a social site for Pokémon collectors.

Log in with \`POST /dj-rest-auth/login\`; the cookie it sets then authorises every call from this page.
Every path answers with and without a trailing slash. Text limits count code points, after trimming.`;

export function describeApi(app: INestApplication, publicUrl: string): OpenAPIObject {
  const base = new DocumentBuilder()
    .setTitle('Pokébox')
    .setDescription(DESCRIPTION)
    .setVersion(VERSION)
    .addServer(publicUrl)
    .addCookieAuth(ACCESS_COOKIE, { type: 'apiKey', description: 'Set by logging in.' }, 'cookie')
    .addBearerAuth({ type: 'http', description: 'The `access_token` from logging in.' })
    .build();
  const operationIdFactory = (controller: string, method: string): string =>
    `${controller.replace(/Controller$/, '')}_${method}`;
  return addCommonResponses(SwaggerModule.createDocument(app, base, { operationIdFactory }));
}

export function serveOpenApi(app: INestApplication, settings: Settings): OpenAPIObject {
  const document = describeApi(app, settings.publicUrl);
  SwaggerModule.setup('docs', app, document, {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'Pokébox API',
    swaggerOptions: { validatorUrl: null, withCredentials: true },
  });
  return document;
}
