let segmenter: Intl.Segmenter | undefined;

/**
 * Counts what a person sees as one character, such as a flag or a letter with its accents, as the server does.
 * Long text is slow to count, so the count stops at `stopAt`.
 */
export function countCharacters(text: string, stopAt = Infinity): number {
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  const characters = segmenter.segment(text)[Symbol.iterator]();
  let count = 0;
  while (count < stopAt && !characters.next().done) count++;
  return count;
}
