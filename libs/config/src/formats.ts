import { isIP } from 'node:net';
import type { Format } from './environment.js';

export const text = (minLength = 1): Format<string> => ({
  expected: `at least ${minLength} characters long`,
  parse: (value) => (value.length >= minLength ? value : undefined),
});

export const integer = (min: number, max: number): Format<number> => ({
  expected: `a whole number from ${min} to ${max}`,
  parse: (value) => (/^\d+$/.test(value) && +value >= min && +value <= max ? +value : undefined),
});

export const oneOf = <T extends string>(...choices: T[]): Format<T> => ({
  expected: `one of ${choices.join(', ')}`,
  parse: (value) => choices.find((choice) => choice === value),
});

export const url = (...schemes: string[]): Format<string> => ({
  expected: `a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`,
  parse: (value) =>
    URL.canParse(value) && schemes.some((scheme) => value.startsWith(`${scheme}://`)) ? value : undefined,
});

/** Without its trailing slash, so that paths can be appended. */
export const baseUrl: Format<string> = {
  expected: 'an http or https URL with no query, such as https://api.example.com',
  parse: (value) => {
    if (!url('http', 'https').parse(value)) return undefined;
    const { origin, pathname, href } = new URL(value);
    return href === origin + pathname ? href.replace(/\/+$/, '') : undefined;
  },
};

export const origin: Format<string> = {
  expected: 'an origin such as https://example.com',
  parse: (value) => {
    const base = baseUrl.parse(value);
    return base && new URL(base).origin === base ? base : undefined;
  },
};

export const listOf = <T>(item: Format<T>): Format<T[]> => ({
  expected: `a comma-separated list, each item ${item.expected}`,
  parse: (value) => {
    const items = (value.match(/[^,\s]+/g) ?? []).map(item.parse);
    return items.every((parsed) => parsed !== undefined) ? items : undefined;
  },
});

const network: Format<string> = {
  expected: 'a network',
  parse: (value) => {
    const [, address = '', bits = '1'] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(value) ?? [];
    const fits = isIP(address) && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
    return fits || ['loopback', 'linklocal', 'uniquelocal'].includes(value) ? value : undefined;
  },
};

/** "true" is one proxy, not any number, which would let callers choose their own address. */
export const proxies: Format<number | string[]> = {
  expected: 'the number of proxies, or a comma-separated list of their addresses or networks',
  parse: (value) =>
    value === 'true'
      ? 1
      : value === 'false'
        ? 0
        : (integer(0, 20).parse(value) ?? listOf(network).parse(value)),
};
