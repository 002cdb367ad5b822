import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiParam } from '@nestjs/swagger';
import type { Request } from 'express';
import { Fails } from './answers.decorator.js';
import { decorateMethod } from './decorate-method.js';
import { found } from './errors.js';

export const MAX_ID = 2 ** 31 - 1;

/** A positive number that fits PostgreSQL's integer, given as a number or as digits. */
export function parseId(value: unknown): number | undefined {
  const id = typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value;
  return typeof id === 'number' && Number.isInteger(id) && id >= 1 && id <= MAX_ID ? id : undefined;
}

/** An id in the path. Whatever cannot be an id is a 404. */
export function Id(name = 'id'): ParameterDecorator {
  return createParamDecorator(
    (_: unknown, context: ExecutionContext) =>
      found(parseId(context.switchToHttp().getRequest<Request>().params[name])),
    [
      decorateMethod(
        ApiParam({
          name,
          description: 'An id.',
          schema: { type: 'integer', minimum: 1, maximum: MAX_ID, example: 1 },
        }),
        Fails(404, 'It does not exist.'),
      ),
    ],
  )();
}
