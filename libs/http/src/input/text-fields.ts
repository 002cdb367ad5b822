import { IsBoolean, IsIn, IsString, ValidateBy } from 'class-validator';
import { Field, type FieldSpec, Rule } from './field.js';
import { TextLimit } from './text-limit.js';

export interface TextOptions extends Partial<Pick<FieldSpec, 'optional' | 'rules' | 'resolve' | 'schema'>> {
  /** In characters as a person sees them. */
  max: number;
  /** For text that must take less room than `max` emoji would. */
  maxBytes?: number;
  description: string;
  example: string;
  allowBlank?: boolean;
  /** Null counts as blank. */
  allowNull?: boolean;
  /** Neither trimmed nor otherwise changed, as a password must be. */
  verbatim?: boolean;
  /** Further tidying, after trimming. */
  normalise?: (text: string) => string;
}

/** The rule that text keeps to `limit`. It lets any other value pass. */
export function Within(limit: TextLimit): PropertyDecorator {
  const passedBy = (value: unknown): string | undefined =>
    typeof value === 'string' ? limit.passedBy(value) : undefined;
  return ValidateBy(
    { name: 'within', validator: { validate: (value) => !passedBy(value) } },
    { message: ({ value }) => `Use at most ${passedBy(value)}.` },
  );
}

export function TextField(options: TextOptions): PropertyDecorator {
  const limit = new TextLimit(options.max, options.maxBytes);
  const { description, example, allowBlank, verbatim, normalise = (text): string => text } = options;
  return Field({
    schema: {
      type: 'string',
      description,
      example,
      minLength: allowBlank ? 0 : 1,
      ...limit.schema,
      ...(options.allowNull && { nullable: true }),
      ...options.schema,
    },
    optional: options.optional,
    resolve: options.resolve,
    clean: (value) => {
      if (value === null && options.allowNull) return '';
      const text = typeof value === 'number' ? String(value) : value;
      if (typeof text !== 'string' || verbatim) return text;
      // Browsers send a form's line breaks as CRLF, having counted each as one character.
      const trimmed = text.replace(/\r\n?/g, '\n').trim();
      // Normalising a tall stack of marks is slow, and text this long is refused either way.
      return trimmed.length > 2 * limit.bytes ? trimmed : normalise(trimmed);
    },
    rules: [
      IsString({ message: 'This field must be text.' }),
      Rule('This field may not be blank.', (text: string) => allowBlank === true || text !== ''),
      Rule('NUL characters are not allowed.', (text: string) => !text.includes('\0')),
      Rule('Half a surrogate pair is not a character.', (text: string) => text.isWellFormed()),
      Within(limit),
      ...(options.rules ?? []),
    ],
  });
}

export function ChoiceField(
  choices: readonly string[],
  description: string,
  optional = false,
): PropertyDecorator {
  return Field({
    schema: { type: 'string', enum: choices, description, example: choices[0] },
    optional,
    clean: (value) => (optional && value === '' ? undefined : value),
    rules: [IsIn(choices, { message: `Choose one of ${choices.join(', ')}.` })],
  });
}

const BOOLEANS = new Map<unknown, boolean>([
  ['true', true],
  ['True', true],
  ['1', true],
  ['false', false],
  ['False', false],
  ['0', false],
]);

/** `blankIsTrue` suits a switch that may be given bare, as in `?dry_run`. */
export function BooleanField(description: string, { blankIsTrue = false } = {}): PropertyDecorator {
  return Field({
    schema: { type: 'boolean', description },
    optional: true,
    clean: (value) => (blankIsTrue && value === '') || (BOOLEANS.get(value) ?? value),
    rules: [IsBoolean({ message: 'This field must be true or false.' })],
  });
}
