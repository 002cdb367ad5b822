import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';

type Example = string | number | boolean | string[] | number[];

/** Documents a response field. Its type is that of the example, and numbers are integers. */
export function Property(description: string, example: Example, more?: object): PropertyDecorator {
  const item = Array.isArray(example) ? example[0] : example;
  const type = typeof item === 'number' ? 'integer' : typeof item;
  const shape = Array.isArray(example) ? { type: 'array', items: { type } } : { type };
  return ApiProperty({ description, example, ...shape, ...more } as ApiPropertyOptions);
}

export const Link = (description: string, path: string, more?: object): PropertyDecorator =>
  Property(description, `http://localhost:8000${path}`, { format: 'uri', ...more });

export class CreatedDto {
  @Property('Its id.', 1)
  id!: number;

  @Property('When it was made, in UTC, as the React app shows it.', 'Jun 02 2026, 23:05')
  created!: string;

  @Property('When it was made.', '2026-06-02T23:05:07.123Z', { format: 'date-time' })
  created_at!: string;
}

export type CreatedFields = Pick<CreatedDto, 'created' | 'created_at'>;

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** `created` in one of the original's three styles, and `created_at`. */
export function createdAt(date: Date, style: 'minute' | 'day' | 'iso' = 'minute'): CreatedFields {
  const iso = date.toISOString();
  if (style === 'iso') return { created: iso, created_at: iso };
  const day = `${MONTHS[date.getUTCMonth()]} ${iso.slice(8, 10)} ${iso.slice(0, 4)}`;
  return { created: style === 'day' ? day : `${day}, ${iso.slice(11, 16)}`, created_at: iso };
}
