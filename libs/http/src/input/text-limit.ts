import { countCharacters } from '#client';

/** The longest emoji, a couple with two skin tones, takes 35. */
const BYTES_PER_CHARACTER = 40;

/** With the voiced marks of kana, which a search folds into combining ones. */
const STACKS = /[\p{M}\u309b\u309c\uff9e\uff9f]+/gu;

/** A limit in characters as a person sees them, and one in UTF-8 bytes, since marks can be stacked without end. */
export class TextLimit {
  constructor(
    readonly characters: number,
    readonly bytes = characters * BYTES_PER_CHARACTER,
  ) {}

  /** `maxLength` counts code points, and only the bytes bound those. */
  get schema(): { maxLength: number; 'x-max-characters': number; 'x-max-bytes': number } {
    return { maxLength: this.bytes, 'x-max-characters': this.characters, 'x-max-bytes': this.bytes };
  }

  /** The limit that `text` passes, such as "400 characters". */
  passedBy(text: string): string | undefined {
    const { characters, bytes } = this;
    // The cut bounds the cost of counting. Whatever it shortens has too many bytes anyway.
    if (text.length > characters && countCharacters(text.slice(0, bytes), characters + 1) > characters)
      return `${characters} characters`;
    if (Buffer.byteLength(text) > bytes) return `${bytes} bytes of UTF-8`;
    // PostgreSQL normalises a stack in time that grows with the square of its height.
    const isTooTall = text.match(STACKS)?.some((stack) => [...stack].length > characters);
    return isTooTall ? `${characters} marks in a row` : undefined;
  }
}
