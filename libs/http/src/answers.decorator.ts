import { applyDecorators, HttpCode, type Type } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import { DetailDto } from './errors.js';

/** A response DTO, the media types of a file, or a schema for each media type. */
export type Answer = Type | string[] | Record<string, object>;

export const FILE_SCHEMA = { type: 'string', format: 'binary' };

/** A route's summary and its answer on success: 200, or 204 when there is no `answer`. */
export function Answers(summary: string, answer?: Answer, status = answer ? 200 : 204): MethodDecorator {
  const schemas = Array.isArray(answer)
    ? Object.fromEntries(answer.map((mediaType) => [mediaType, FILE_SCHEMA]))
    : answer;
  const body =
    typeof schemas === 'object'
      ? {
          content: Object.fromEntries(
            Object.entries(schemas).map(([mediaType, schema]) => [mediaType, { schema }]),
          ),
        }
      : { type: schemas };
  return applyDecorators(
    HttpCode(status),
    ApiOperation({ summary }),
    ApiResponse({ status, description: 'Success.', ...body }),
  );
}

/** Documents an error that is answered as `{"detail": …}`. */
export const Fails = (status: number, description: string): MethodDecorator =>
  ApiResponse({ status, description, type: DetailDto });
