// Holds every answer that any test fetches from a site to /openapi.json: its status, its type and its exact fields.
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { inject } from 'vitest';
import { otherVersions } from './other-versions.ts';

/** OpenAPI 3.0's `nullable` as JSON Schema, with no field allowed that is not described. */
function strictly(_, schema) {
  if (schema?.type === 'object' && schema.properties) schema.additionalProperties ??= false;
  if (schema?.nullable !== true) return schema;
  delete schema.nullable;
  return { anyOf: [{ type: 'null' }, schema] };
}

const api = JSON.parse(JSON.stringify(inject('openApi')), strictly);
const ajv = addFormats(new Ajv({ strict: false, formats: { binary: true, password: true } })).addSchema(
  { components: api.components },
  'api',
);
const validators = new Map();
const UNKNOWN_ROUTE = Object.fromEntries(
  [400, 403, 404, 405].map((status) => [status, api.components.responses.NotFound]),
);
const NOT_THE_API = /^\/(openapi\.json|docs|admin|app\b)/;

const routes = Object.entries(api.paths).map(([template, operations]) => ({
  pattern: new RegExp(`^${template.replace(/\/$/, '').replace(/{\w+}/g, '[^/]+')}/?$`),
  operations,
}));

async function faultOf(method, response) {
  const { origin, pathname: asSent } = new URL(response.url);
  const pathname = asSent.replace(/^\/api\/v1(\/|$)/, '/');
  if (otherVersions.has(origin)) return undefined;
  if (NOT_THE_API.test(pathname) || ['options', 'head'].includes(method)) return undefined;
  const operation = routes.find(({ pattern, operations }) => operations[method] && pattern.test(pathname))
    ?.operations[method];
  const listed = (operation && response.status !== 405 ? operation.responses : UNKNOWN_ROUTE)[
    response.status
  ];
  if (!listed) return 'its status is not described';
  const { content } = listed.$ref ? api.components.responses[listed.$ref.split('/').pop()] : listed;
  const type = response.headers.get('content-type')?.split(';')[0];
  if (!content && !type) return undefined;
  if (!content?.[type]) return `its type ${type} is not described`;
  if (type !== 'application/json') return undefined;

  const key = JSON.stringify(content[type].schema).replaceAll('"#/', '"api#/');
  if (!validators.has(key)) validators.set(key, ajv.compile(JSON.parse(key)));
  const validate = validators.get(key);
  return validate(await response.clone().json()) ? undefined : JSON.stringify(validate.errors[0]);
}

// Collected and not thrown, as some tests expect fetch to fail now and then.
const faults = new Set();
const plainFetch = globalThis.fetch;
globalThis.fetch = async (input, init) => {
  const method = (init?.method ?? input.method ?? 'GET').toLowerCase();
  const response = await plainFetch(input, init);
  const fault = response.headers.has('x-request-id') && (await faultOf(method, response));
  if (fault) faults.add(`${method} ${response.url} answered ${response.status}, but ${fault}`);
  return response;
};

export function reportUndescribedAnswers() {
  const found = [...faults].slice(0, 5);
  faults.clear();
  if (found.length) throw new Error(`Answers that /openapi.json does not describe:\n${found.join('\n')}`);
}
