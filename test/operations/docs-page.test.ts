import { expect, inject, test } from 'vitest';
import { withSafePrefills } from '../../apps/api/src/operations/server/docs-page/prefill.ts';
import { OPERATIONS, urlOf } from '../support/calls.ts';
import { useSite } from '../support/site.ts';

const site = useSite();
const api = inject('openApi');
const page = withSafePrefills(api);
const onPage = ({ path, method }) => page.paths[path][method.toLowerCase()];
const isFilled = (value) => !['', null].includes(value) && value?.length !== 0;

/** The names of the fields that Swagger UI would send, for each type of body. */
const prefilledFields = (operation) =>
  Object.values(onPage(operation).requestBody?.content ?? {}).map(({ schema, examples }) =>
    (examples
      ? Object.entries(Object.values(examples)[0].value)
      : Object.entries(schema.properties ?? {}).map(([name, { example }]) => [name, example])
    ).flatMap(([name, value]) => (isFilled(value) ? [name] : [])),
  );

function exampleOf(operation, status) {
  const listed = api.paths[operation.path][operation.method.toLowerCase()].responses[status];
  const { content } = listed.$ref ? api.components.responses[listed.$ref.split('/').pop()] : listed;
  return content['application/json'].example;
}

test('/docs prefills no target of a write, no filter, and nothing that could overwrite', () => {
  for (const operation of OPERATIONS) {
    const { route, method, success, audience, input } = operation;
    const parameters = (onPage(operation).parameters ?? [])
      .filter(({ required }) => method !== 'GET' || !required)
      .filter(({ schema, example }) => (example ?? schema.example) !== undefined);
    const isHarmless = (name) =>
      method === 'POST' &&
      (success === 201 || audience === 'tokenless') &&
      !input.properties[name]['x-references'];
    const fields = prefilledFields(operation)
      .flat()
      .filter((name) => !isHarmless(name));
    expect([...parameters, ...fields], route).toEqual([]);
  }
});

test('/openapi.json keeps the examples that programs read', async () => {
  const { components } = await site.read('/openapi.json');
  expect(components.schemas.PartialPostInput.properties.body.example).toBe('Caught a Pikachu!');
});

test('every error has an example of its own status', () => {
  for (const operation of OPERATIONS) {
    const statuses = Object.keys(onPage(operation).responses).filter((status) => status >= 400);
    const examples = statuses.map((status) => JSON.stringify(exampleOf(operation, status)));
    expect(examples, operation.route).not.toContain(undefined);
    expect(new Set(examples).size, operation.route).toBe(statuses.length);
  }
});

test('the examples of refusals are what the API answers', async () => {
  const [owner, other] = [await site.register(), await site.register()];
  const { id } = await owner.create('/posts/', { body: 'Mine' });
  for (const [status, caller, route, parameters, body, headers] of [
    [400, owner, 'POST /posts', {}, {}],
    [401, site, 'DELETE /posts/{id}', { id }],
    [403, other, 'DELETE /posts/{id}', { id }],
    [403, other, 'GET /moderation/log'],
    [403, owner, 'POST /posts', {}, {}, { origin: 'https://elsewhere.example' }],
    [404, site, 'GET /posts/{id}', { id: id + 1 }],
    [415, owner, 'POST /posts', {}, 'Hello', { 'content-type': 'text/plain' }],
  ]) {
    const operation = OPERATIONS.find((candidate) => candidate.route === route);
    const answer = await caller.send(operation.method, urlOf(operation, { parameters }), body, headers);
    expect([answer.status, answer.body]).toEqual([status, exampleOf(operation, status)]);
  }
});
