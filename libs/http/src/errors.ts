import { BadRequestException, HttpException, HttpStatus, NotFoundException } from '@nestjs/common';
import { Property } from './dto.js';

export const NON_FIELD = 'non_field_errors';

export class DetailDto {
  @Property('What happened, in words for a person.', 'It is done.')
  detail!: string;
}

/** A 400 whose body lists messages by field. */
export class FieldErrors extends BadRequestException {
  constructor(readonly fields: Record<string, string[]>) {
    super(
      Object.entries(fields)
        .map(([field, messages]) => `${field}: ${messages.join(' ')}`)
        .join('\n'),
    );
  }

  static on(field: string, message: string): FieldErrors {
    return new FieldErrors({ [field]: [message] });
  }
}

/** Thrown by code that judges one value and does not know which field it came from. */
export class FieldProblem extends Error {}

/** An answer with a Retry-After header. */
export class RetryLater extends HttpException {
  constructor(
    message: string,
    status: HttpStatus,
    readonly seconds: number,
    cause?: unknown,
  ) {
    super(message, status, { cause });
  }
}

export class Unavailable extends RetryLater {
  constructor(what: string, cause?: unknown) {
    super(`${what} Try again shortly.`, HttpStatus.SERVICE_UNAVAILABLE, 5, cause);
  }
}

export function found<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new NotFoundException('Not found.');
  return value;
}
