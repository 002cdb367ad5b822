const DOUBLE_QUOTES = '"＂“”„‟';
const QUOTES = `${DOUBLE_QUOTES}«»‹›「」『』｢｣`;

/** Quotes of one family close each other, since languages disagree on which of them opens. */
const QUOTED = new RegExp(
  [
    // After a digit it stands for inches.
    String.raw`(?<!\p{N})[${DOUBLE_QUOTES}][^${DOUBLE_QUOTES}]*[${DOUBLE_QUOTES}]`,
    '[«»][^«»]*[«»]',
    '[‹›][^‹›]*[‹›]',
    '[「『｢][^」』｣]*[」』｣]',
    // Within a word it is an apostrophe.
    String.raw`(?<![^\s,，])['＇‘‚]\S.*?['＇‘’](?![\p{L}\p{N}])`,
  ].join('|'),
  'gsu',
);
const STRAY_QUOTES = new RegExp(String.raw`^[${QUOTES}]+|(?<!\p{N})[${QUOTES}]+$`, 'gu');

/** They ask for an emoji's style. Folding removes them, so they are no word by themselves. */
const SELECTORS = /\ufe0e|\ufe0f/g;

const wordsOf = (text: string): string[] => text.match(/[^\s,，]+/g) ?? [];

/** The distinct words and quoted phrases of a search. A phrase has one space between its words. */
export function termsOf(search: string): string[] {
  const text = search.replace(SELECTORS, '');
  const phrases = (text.match(QUOTED) ?? []).map((quoted) => quoted.slice(1, -1).trim().replace(/\s+/g, ' '));
  const words = wordsOf(text.replace(QUOTED, ' ')).map((word) => word.replace(STRAY_QUOTES, ''));
  const terms = [...phrases, ...words].filter(Boolean);
  // Whoever types nothing but quotes is looking for them.
  return [...new Set(terms.length ? terms : wordsOf(text))];
}
