import type { OpenAPIObject } from '@nestjs/swagger';

interface Answer {
  description?: string;
  content?: Record<string, { schema?: { $ref?: string }; example?: object }>;
}

interface Operation {
  responses: Record<string, Answer>;
  'x-audience'?: string;
}

/** What the guard answers, by the route's audience. */
const REFUSALS: Record<string, Record<string, string>> = {
  anyone: { 401: 'The access token is invalid or has expired.' },
  trainer: { 401: 'Log in first.' },
  party: { 401: 'Log in first.' },
  owner: { 401: 'Log in first.', 403: 'Only the owner may do this.' },
  staff: { 401: 'Log in first.', 403: 'Only staff may do this.' },
};

/** All `{"detail": …}` errors share one schema, whose example cannot suit every status. */
export function addErrorExamples(document: OpenAPIObject): OpenAPIObject {
  const operations = Object.values(document.paths).flatMap(
    (methods) => Object.values(methods) as Operation[],
  );
  for (const { responses, 'x-audience': audience = '' } of operations) {
    for (const [status, { description, content }] of Object.entries(responses)) {
      const json = content?.['application/json'];
      if (Number(status) < 400 || !json?.schema?.$ref?.endsWith('/DetailDto')) continue;
      const detail = status === '404' ? 'Not found.' : (REFUSALS[audience]?.[status] ?? description);
      json.example ??= { detail };
    }
  }
  return document;
}
