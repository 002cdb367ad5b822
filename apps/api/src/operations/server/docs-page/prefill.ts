import type { OpenAPIObject } from '@nestjs/swagger';
import { JSON_TYPE, MAX_ID } from '#http';
import type { Described, Operation, Parameter, Schema } from './described.js';

type Fields = [name: string, schema: Schema][];

const HOW_TO_TRY = `**Calls from this page are real.** Only what you fill in is sent, so an edit keeps the fields that you leave empty.
To clear a field of a form, tick "Send empty value".
The page keeps your login going until you log out, and shows the first two seconds of a stream of events.`;

/**
 * The page's own copy of the description. Swagger UI sends every example that it finds, so here a write has
 * none that could pick its target or overwrite a value. They move to where they are only read.
 */
export function withSafePrefills(document: OpenAPIObject): OpenAPIObject {
  const copy = JSON.parse(JSON.stringify(document)) as Described;
  copy.info.description = `${copy.info.description}\n\n${HOW_TO_TRY}`;
  for (const [method, operation] of Object.values(copy.paths).flatMap((methods) => Object.entries(methods))) {
    for (const parameter of operation.parameters ?? [])
      if (method !== 'get' || !parameter.required) empty(parameter);

    const content = operation.requestBody?.content ?? {};
    for (const [type, { schema }] of Object.entries(content)) {
      const input = copy.components.schemas[schema.$ref?.split('/').at(-1) ?? ''];
      if (!input) continue;
      const prefilled = overwritesNothing(method, operation) ? neededForFirstTry(input) : [];
      content[type] = type === JSON_TYPE ? asJson(schema, input, prefilled) : asForm(input, prefilled);
    }
  }
  return copy as unknown as OpenAPIObject;
}

/** It makes something new, or it acts for nobody until it is given a secret. */
const overwritesNothing = (method: string, operation: Operation): boolean =>
  method === 'post' && ('201' in operation.responses || operation['x-audience'] === 'tokenless');

const fieldsOf = ({ properties = {} }: Schema): Fields => Object.entries(properties);

const namesRows = ({ items, ...schema }: Schema): boolean =>
  !!schema['x-references'] || schema.maximum === MAX_ID || (!!items && namesRows(items));

const neededForFirstTry = (input: Schema): Fields =>
  fieldsOf(input).filter(
    ([name, field]) => (input.required?.includes(name) || field['x-prefilled']) && !namesRows(field),
  );

const examplesOf = (fields: Fields): object =>
  Object.fromEntries(
    fields.flatMap(([name, { example }]) => (example === undefined ? [] : [[name, example]])),
  );

function withHint(description = '', example: unknown): string {
  const text = typeof example === 'string' ? example : (JSON.stringify(example) ?? '');
  return text ? `${description} Example: \`${text.replaceAll('\n', ' ⏎ ')}\`` : description;
}

function empty(parameter: Parameter): void {
  const example = parameter.example ?? parameter.schema.example;
  if (!namesRows(parameter.schema)) parameter.description = withHint(parameter.description, example);
  delete parameter.example;
  delete parameter.schema.example;
}

/** A required field is shown with a value that the API refuses, if it has one. */
function asJson(schema: Schema, input: Schema, prefilled: Fields): { schema: Schema; examples: object } {
  const blanks = fieldsOf(input)
    .filter(([name, field]) => input.required?.includes(name) && !field.nullable)
    .map(([name, field]): [string, unknown] => [name, field.minLength ? '' : null]);
  const switches = fieldsOf(input).map(([name, field]): Fields[number] => [
    name,
    field.type === 'boolean' ? { example: true, ...field } : field,
  ]);
  return {
    schema,
    examples: {
      least: {
        summary: 'Only what is needed',
        value: { ...Object.fromEntries(blanks), ...examplesOf(prefilled) },
      },
      full: { summary: 'Sample values, all of which would be sent', value: examplesOf(switches) },
    },
  };
}

function asForm(input: Schema, prefilled: Fields): { schema: Schema; encoding: object } {
  // Swagger UI makes up a value for a field that has no example, so an empty one needs an empty example.
  const emptied = fieldsOf(input).map(([name, field]): Fields[number] => [
    name,
    {
      ...field,
      description: namesRows(field) ? field.description : withHint(field.description, field.example),
      example: field.type === 'array' ? [] : '',
    },
  ]);
  // It would also join a list's items with commas, where the API reads one field for each.
  const lists = fieldsOf(input).filter(([, { type }]) => type === 'array');
  return {
    schema: { ...input, properties: Object.fromEntries([...emptied, ...prefilled]) },
    encoding: Object.fromEntries(lists.map(([name]) => [name, { style: 'form', explode: true }])),
  };
}
