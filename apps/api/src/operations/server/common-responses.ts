import type { OpenAPIObject } from '@nestjs/swagger';
import { FILE_SCHEMA, RAW_FILE } from '#http';

type Operation = NonNullable<OpenAPIObject['paths'][string]['get']>;

const DETAIL = { $ref: '#/components/schemas/DetailDto' };
const MESSAGES = { type: 'array', items: { type: 'string' } };
const RETRY_AFTER = {
  'Retry-After': { description: 'Seconds to wait.', schema: { type: 'integer' as const } },
};

type Failure = Operation['responses'][string] & object;

const failure = (description: string, detail = description): Failure => ({
  description,
  content: { 'application/json': { schema: DETAIL, example: { detail } } },
});

/** Adds the errors and body types that come from shared machinery and not from any one route. */
export function addCommonResponses(document: OpenAPIObject): OpenAPIObject {
  const shared = {
    ForeignOrigin: failure(
      "The request's Origin is neither a client origin nor the server's own.",
      'Pages of this origin may not write here. The host can add it to CLIENT_ORIGINS.',
    ),
    NotFound: failure('What the request concerns was deleted while it was being answered.', 'Not found.'),
    Conflict: failure(
      'Something that the request refers to was deleted meanwhile.',
      'Something this refers to was just deleted.',
    ),
    TooLarge: failure(
      'The body has more than 1 MB of text, 10,100 fields or 10 files.',
      'A form may have at most 10 files.',
    ),
    UnsupportedType: failure(
      'The body is not JSON, multipart or urlencoded, or its encoding is unknown.',
      'Unsupported body type "text/plain". Send JSON or a form.',
    ),
    TooManyRequests: {
      ...failure('A rate limit was met.', 'Too many requests. Try again in 30 seconds.'),
      headers: RETRY_AFTER,
    },
    Unavailable: {
      ...failure(
        'The database or the storage is down or too busy.',
        'The database is unavailable or too busy. Try again shortly.',
      ),
      headers: RETRY_AFTER,
    },
  };
  const use = (name: keyof typeof shared): { $ref: string } => ({ $ref: `#/components/responses/${name}` });
  document.components = { ...document.components, responses: shared };

  for (const operations of Object.values(document.paths)) {
    for (const [method, operation] of Object.entries(operations) as [string, Operation][]) {
      if (RAW_FILE in operation && operation.requestBody && 'content' in operation.requestBody) {
        operation.requestBody.content['application/octet-stream'] = { schema: FILE_SCHEMA };
      }
      operation.responses = {
        400: badRequest(operation, document),
        ...(method !== 'get' && { 403: use('ForeignOrigin'), 404: use('NotFound'), 409: use('Conflict') }),
        ...(operation.requestBody && { 413: use('TooLarge'), 415: use('UnsupportedType') }),
        429: use('TooManyRequests'),
        503: use('Unavailable'),
        ...operation.responses,
      };
    }
  }
  return document;
}

/** Naming an operation's own fields is what gives the client typed field errors. */
function badRequest({ requestBody, parameters = [] }: Operation, { components }: OpenAPIObject): Failure {
  const [content] = requestBody && 'content' in requestBody ? Object.values(requestBody.content) : [];
  const input =
    content?.schema && '$ref' in content.schema
      ? components?.schemas?.[content.schema.$ref.split('/').at(-1) ?? '']
      : undefined;
  const fields = [
    ...(input && 'properties' in input ? [...Object.keys(input.properties ?? {}), 'non_field_errors'] : []),
    ...parameters.flatMap((parameter) =>
      'in' in parameter && parameter.in === 'query' ? parameter.name : [],
    ),
  ].filter((name) => !['page', 'page_size', 'cursor', 'ordering'].includes(name));
  const description = 'The request is malformed, or these fields are faulty.';
  if (!fields.length) return failure(description, 'The path is not valid percent-encoded UTF-8.');
  const properties = {
    detail: { type: 'string' },
    ...Object.fromEntries(fields.map((name) => [name, MESSAGES])),
  };
  const [required] = (input && 'required' in input && input.required) || [];
  const example = required
    ? { [required]: ['This field is required.'] }
    : { [fields[0] ?? '']: ['This value is not valid.'] };
  return {
    description,
    content: { 'application/json': { schema: { type: 'object', properties }, example } },
  };
}
