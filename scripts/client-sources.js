import openapiTypeScript, { astToString } from 'openapi-typescript';
import ts from 'typescript';

const HEADER = '// Made from the OpenAPI description by `npm run generate`. Do not edit.\n\n';
const LIMITS = { 'x-max-characters': 'At most # characters.', maxItems: 'At most # items.' };

/** openapi-typescript makes doc comments of descriptions, but not of limits. */
function describeLimits(_, schema) {
  const limits = Object.entries(LIMITS).filter(([keyword]) => schema?.[keyword]);
  if (!limits.length || !schema.description) return schema;
  const least = schema.minLength > 1 ? [`At least ${schema.minLength} characters.`] : [];
  const sentences = limits.map(([keyword, sentence]) => sentence.replace('#', schema[keyword]));
  return { ...schema, description: [schema.description, ...least, ...sentences].join(' ') };
}

/** An example on each error of each operation would bury the types. */
const withoutExample = (key, value) => (key === 'application/json' ? { schema: value.schema } : value);

function filesAsBlobs({ format, nullable }) {
  if (format !== 'binary') return undefined;
  const blob = ts.factory.createTypeReferenceNode('Blob');
  return nullable
    ? ts.factory.createUnionTypeNode([blob, ts.factory.createLiteralTypeNode(ts.factory.createNull())])
    : blob;
}

export async function clientTypes(api) {
  const described = JSON.parse(JSON.stringify(api, describeLimits), withoutExample);
  return HEADER + astToString(await openapiTypeScript(described, { transform: filesAsBlobs }));
}

function limitsBy(keyword, api) {
  const inputs = Object.entries(api.components.schemas).flatMap(([name, { properties = {} }]) => {
    const limits = Object.entries(properties).flatMap(([field, schema]) =>
      schema[keyword] ? [[field, schema[keyword]]] : [],
    );
    return limits.length && !name.startsWith('Partial') ? [[name, Object.fromEntries(limits)]] : [];
  });
  return JSON.stringify(Object.fromEntries(inputs));
}

export function clientLimits(api) {
  return `${HEADER}/** The most characters that each text field takes, as \`countCharacters\` counts them. */
    export const MAX_LENGTH = ${limitsBy('x-max-characters', api)} as const;

    /** The most bytes of UTF-8 that each text field takes. */
    export const MAX_BYTES = ${limitsBy('x-max-bytes', api)} as const;`;
}
