// Joins the story with the OpenAPI description, which gives names, parameters, statuses and the fields to expect.
import { withOrdinarySteps } from './ordinary-steps.js';
import { STORY } from './story.js';

/** A 2×2 BMP with no byte above 127, so that it survives in a text body. */
const PICTURE = '424d460000000000000036000000280000000200000002000000010018000000000010000000000000000000000000000000000000007f0000007f7f000000007f007f000000';
const MAKE_PICTURE = `pm.variables.set('picture', '${PICTURE}'.replace(/../g, (byte) => String.fromCharCode(parseInt(byte, 16))));`;
const PICTURE_FORM = [
  ...['--boundary', 'Content-Disposition: form-data; name="body"', '', 'Caught a Pikachu!'],
  ...['--boundary', 'Content-Disposition: form-data; name="image"; filename="picture.bmp"', '', '{{picture}}', '--boundary--', ''],
].join('\r\n');

const pairs = (values = {}) => Object.entries(values).map(([key, value]) => ({ key, value }));
const script = (listen, exec) => (exec.length ? [{ listen, script: { type: 'text/javascript', exec } }] : []);
const valueAt = (path) => `pm.response.json()${path.split('.').map((key) => (/^\d/.test(key) ? `[${key}]` : `.${key}`)).join('')}`;

function contentOf({ body, form, file, text, picture }) {
  const raw = (type, content) => ({ header: pairs({ 'Content-Type': type }), body: { mode: 'raw', raw: content } });
  if (picture) return raw('multipart/form-data; boundary=boundary', PICTURE_FORM);
  if (text) return raw('text/plain', text);
  if (body) return raw('application/json', JSON.stringify(body, null, 2));
  if (!form) return {};
  const fileField = file ? [{ key: file, type: 'file', src: [], disabled: true }] : [];
  return { body: { mode: 'formdata', formdata: [...pairs(form).map((field) => ({ ...field, type: 'text' })), ...fileField] } };
}

function urlOf(template, { parameters = [] }, { path = {}, query = {} }) {
  const segments = template.replace(/{(\w+)}/g, ':$1').split('/').slice(1);
  const options = parameters
    .filter((parameter) => parameter.in === 'query')
    .map(({ name, description }) => ({ key: name, value: query[name] ?? '', description, disabled: !(name in query) }));
  const search = pairs(query).map(({ key, value }) => `${key}=${value}`).join('&');
  return {
    raw: `{{baseUrl}}/${segments.join('/')}${search && `?${search}`}`,
    host: ['{{baseUrl}}'],
    path: segments,
    query: options,
    variable: pairs(path).filter(({ key }) => segments.includes(`:${key}`)),
  };
}

function testsOf(api, { responses }, { status, keep = {}, check = {} }) {
  const expected = status ?? Number(Object.keys(responses).find((code) => code.startsWith('2')));
  const reference = responses[expected]?.content?.['application/json']?.schema.$ref;
  const fields = api.components.schemas[reference?.split('/').pop()]?.required;
  return [
    `pm.test('answers ${expected}', () => pm.response.to.have.status(${expected}));`,
    ...(fields ? [`pm.test('has its fields', () => pm.expect(pm.response.json()).to.include.all.keys(${JSON.stringify(fields)}));`] : []),
    ...Object.entries(check).map(
      ([path, value]) => `pm.test('${path} is right', () => pm.expect(String(${valueAt(path)})).to.equal(pm.variables.replaceIn('${value}')));`,
    ),
    ...Object.entries(keep).map(([variable, path]) => `pm.collectionVariables.set('${variable}', ${valueAt(path)});`),
  ];
}

function itemOf(api, [route, step = {}]) {
  const [method, template] = route.split(' ');
  const operation = api.paths[template]?.[method.toLowerCase()];
  if (!operation) throw new Error(`The Postman story calls ${route}, which the API does not have.`);
  const token = step.as ? `{{${step.as}Token}}` : '{{token}}';
  return {
    name: step.name ?? operation.summary,
    event: [...script('prerequest', step.picture ? [MAKE_PICTURE] : (step.before ?? [])), ...script('test', testsOf(api, operation, step))],
    request: {
      method,
      description: [operation.description, step.note].filter(Boolean).join(' '),
      auth: step.as === null ? { type: 'noauth' } : { type: 'bearer', bearer: [{ key: 'token', value: token, type: 'string' }] },
      url: urlOf(template, operation, step),
      ...contentOf(step),
    },
  };
}

export function postmanCollection(api, story = STORY) {
  return {
    info: {
      name: api.info.title,
      description: 'Every operation, as one story. Run it from the top; it deletes what it makes.',
      schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json',
    },
    item: Object.entries(withOrdinarySteps(api, story)).map(([name, steps]) => ({ name, item: steps.map((step) => itemOf(api, step)) })),
  };
}

export const postmanEnvironment = {
  name: 'Pokébox',
  values: [
    { key: 'baseUrl', value: 'http://localhost:8000', type: 'default', enabled: true },
    { key: 'adminUsername', value: 'oak', type: 'default', enabled: true },
    { key: 'adminPassword', value: '', type: 'secret', enabled: true },
  ],
};
