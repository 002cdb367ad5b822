import { applyDecorators, HttpCode, type Type } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import { DetailDto } from './errors.js';

/** A response DTO, or the media types of a file. */
export type Answer = Type | string[];

/** A route's summary and its answer on success: 200, or 204 when there is no `answer`. */
export function Answers(summary: string, answer?: Answer, status = answer ? 200 : 204): MethodDecorator {
  const file = { schema: { type: 'string', format: 'binary' } };
  const body = Array.isArray(answer)
    ? { content: Object.fromEntries(answer.map((mediaType) => [mediaType, file])) }
    : { type: answer };
  return applyDecorators(
    HttpCode(status),
    ApiOperation({ summary }),
    ApiResponse({ status, description: 'Success.', ...body }),
  );
}

/** Documents an error that is answered as `{"detail": …}`. */
export const Fails = (status: number, description: string): MethodDecorator =>
  ApiResponse({ status, description, type: DetailDto });
