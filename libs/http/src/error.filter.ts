import {
  type ArgumentsHost,
  Catch,
  ConflictException,
  type ExceptionFilter,
  HttpException,
  InternalServerErrorException,
  MethodNotAllowedException,
  NotFoundException,
} from '@nestjs/common';
import type { Request, Response } from 'express';
import { isDatabaseUnavailable, violatesForeignKey } from '#database';
import { FieldErrors, RetryLater, Unavailable } from './errors.js';
import type { Log } from './log.js';

/** The methods that a path answers. */
export type RouteTable = (path: string) => string[];

/** Gives every failure one of the API's two error shapes. */
@Catch()
export class ErrorFilter implements ExceptionFilter {
  constructor(
    private readonly log: Log,
    private readonly methodsOf: RouteTable,
  ) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const answer = this.wrongMethod(error, response.req, response) ?? toHttpException(error);
    const status = answer.getStatus();
    if (status >= 500) {
      const line = { request_id: response.getHeader('X-Request-Id'), err: answer.cause ?? error };
      this.log.lines.error(line, 'request failed');
    }
    if (response.headersSent) return void response.destroy();
    if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer realm="api"');
    if (answer instanceof RetryLater) response.setHeader('Retry-After', answer.seconds);
    response.removeHeader('Content-Disposition');
    response.setHeader('Cache-Control', 'no-store').type('json');
    response.status(status).json(answer instanceof FieldErrors ? answer.fields : { detail: answer.message });
  }

  private wrongMethod(error: unknown, request: Request, response: Response): HttpException | undefined {
    if (!(error instanceof NotFoundException)) return undefined;
    const methods = this.methodsOf(request.path);
    if (!methods.length || methods.includes(request.method)) return undefined;
    response.setHeader('Allow', methods.join(', '));
    return new MethodNotAllowedException(`Method "${request.method}" not allowed.`);
  }
}

function toHttpException(error: unknown): HttpException {
  if (error instanceof HttpException) return error;
  if (isDatabaseUnavailable(error)) return new Unavailable('The database is unavailable or too busy.');
  if (violatesForeignKey(error)) return new ConflictException('Something this refers to was just deleted.');
  return new InternalServerErrorException('Something went wrong on the server.');
}
