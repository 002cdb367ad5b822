// Generates changes to a valid call from the OpenAPI document: values that it allows, and values that it does not.
import fc from 'fast-check';
import { exampleOf, isFile, listReferencedBy } from '../../scripts/operations.js';
import { fixture, picture } from './client.ts';

// prettier-ignore
const TEXTS = ['', ' ', '\0', 'a\0b', '\ud800', '-1', '0', '1', '1.5', '1e9', '2147483647', '2147483648', '9'.repeat(30), 'NaN', 'null', 'last', 'true',
  "'; SELECT 1; --", '%', '\\', '{1}', '__proto__', 'constructor', '-toString', '<b>', 'a\r\nb', '🔥', '\u0301', 'x'.repeat(2000), 'W10', 'WzEsMV0'];
// prettier-ignore
const FILES = ['images/sprite.png', 'images/animated.gif', 'images/landscape.webp', 'images/landscape.avif', 'collections/spreadsheet.csv'];
const TYPES = [
  'application/json',
  'application/json; charset=x',
  'multipart/form-data; boundary=b',
  'application/x-www-form-urlencoded',
  'text/plain',
  ';',
];
const HEADERS = [
  { 'content-encoding': 'gzip' },
  { 'content-encoding': 'x' },
  { cookie: 'p5-pokebox-refresh-token=%E0%A4%A' },
  { authorization: 'Bearer e30.e30.' },
  { 'x-request-id': '"' },
];

const weighted = (...choices) =>
  fc.oneof(
    ...choices.filter(([, arbitrary]) => arbitrary).map(([weight, arbitrary]) => ({ weight, arbitrary })),
  );

const oddText = weighted([4, fc.constantFrom(...TEXTS)], [1, fc.string({ unit: 'binary' })]);
const oddValue = fc.oneof(
  oddText,
  fc.jsonValue({ maxDepth: 2 }),
  fc.array(fc.oneof(oddText, fc.integer(), fc.double())),
);
const oddSegment = fc.oneof(
  oddText.map((text) => encodeURIComponent(text.toWellFormed()) || '%20'),
  fc.constant('%E0%A4%A'),
);
const damagedFile = fc
  .tuple(fc.constantFrom(...FILES), fc.nat(99), fc.nat(255))
  .map(([name, at, byte]) => new File([fixture(name).fill(byte, at, at + 2)], name));

/** Stands for the id of a real row of a list, which is made when the request is sent. */
export class RowOf {
  constructor(list) {
    this.list = list;
  }
}

/** Values that a schema allows, with its limits among them. */
function allowedBy(schema) {
  if (listReferencedBy(schema)) return fc.constant(new RowOf(listReferencedBy(schema)));
  if (isFile(schema)) return fc.constant(picture('sprite.png'));
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.oneOf) return fc.oneof(...schema.oneOf.map(allowedBy));
  const { minimum: min = 0, maximum: max = 2 ** 31, minLength = 0 } = schema;
  const maxLength = schema['x-max-characters'] ?? schema.maxLength ?? 50;
  const byType = {
    boolean: () => fc.boolean(),
    integer: () => fc.oneof(fc.integer({ min, max: Math.min(max, min + 30) }), fc.constantFrom(min, max)),
    number: () => fc.double({ min, max, noNaN: true }),
    array: () => fc.array(allowedBy(schema.items), { maxLength: Math.min(schema.maxItems ?? 6, 6) }),
    string: () =>
      fc.oneof(fc.string({ unit: 'grapheme', minLength, maxLength }), fc.constant('🔥'.repeat(maxLength))),
  };
  const example = exampleOf(schema);
  return weighted(
    [3, byType[schema.type]?.() ?? fc.jsonValue()],
    [1, example !== undefined && fc.constant(example)],
  );
}

/** One to three of the named things, each with a value. Undefined if there are none. */
function someOf(schemas, valuesFor) {
  const entries = schemas.map(([name, schema]) => fc.tuple(fc.constant(name), valuesFor(schema)));
  if (entries.length)
    return fc.array(fc.oneof(...entries), { minLength: 1, maxLength: 3 }).map(Object.fromEntries);
}

/** Each change touches one part of a call, so that the rest is valid and the request gets as far as that part. */
export function changesTo({ method, inPath, inQuery, input }) {
  const [path, query] = [inPath, inQuery].map((all) => all.map(({ name, schema }) => [name, schema]));
  const fields = Object.entries(input?.properties ?? {});
  const parts = input ? [...fields, ['a['], ['body[0]'], ['body[x]']] : [];
  const as = (part, values, more?) => values?.map((value) => ({ [part]: value, ...more }));
  const raw = fc.record({ raw: fc.oneof(fc.uint8Array(), fc.json()), type: fc.constantFrom(...TYPES) });
  return weighted(
    [
      1,
      as(
        'parameters',
        someOf(path, () => oddSegment),
      ),
    ],
    [
      1,
      as(
        'parameters',
        someOf(
          path.filter(([, schema]) => schema.enum),
          allowedBy,
        ),
      ),
    ],
    [4, as('query', someOf(query, allowedBy))],
    [
      4,
      as(
        'query',
        someOf(query, () => oddText),
      ),
    ],
    [2, as('headers', fc.constantFrom(...HEADERS))],
    [3, as('fields', someOf(fields, allowedBy))],
    [1, as('fields', someOf(fields, allowedBy), { isForm: true })],
    [
      4,
      as(
        'fields',
        someOf(fields, () => oddValue),
      ),
    ],
    [
      1,
      as(
        'fields',
        someOf(fields, () => fc.constantFrom(null, undefined)),
      ),
    ],
    [
      3,
      as(
        'fields',
        someOf(parts, () => fc.oneof(oddText, damagedFile)),
        { isForm: true },
      ),
    ],
    [2, method !== 'GET' && raw],
  );
}
