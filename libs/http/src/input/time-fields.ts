import { Field, Rule } from './field.js';

const MOMENT = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d))?$/;

function parseMoment(value: unknown): Date | undefined {
  const [text, day] = (typeof value === 'string' && MOMENT.exec(value.trim())) || [];
  if (!text || !day) return undefined;
  const moment = new Date(text);
  // Date would take the 30th of February for a day in March.
  const isDay = (new Date(day).toJSON() as string | null)?.startsWith(day);
  return isDay && moment.getUTCFullYear() <= 9999 ? moment : undefined;
}

/** An optional moment that is still to come, as a Date. Null and blank come out as null. */
export function FutureField(description: string): PropertyDecorator {
  return Field({
    schema: { type: 'string', format: 'date-time', nullable: true, description },
    optional: true,
    clean: (value) => (value === '' ? null : (parseMoment(value) ?? value)),
    rules: [
      Rule(
        'Give a time with its zone, as in 2031-06-02T18:00:00Z.',
        (value) => value === null || value instanceof Date,
      ),
      Rule('This must be in the future.', (value: Date | null) => !value || value.getTime() > Date.now()),
    ],
  });
}
