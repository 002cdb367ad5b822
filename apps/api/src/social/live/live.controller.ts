import { Controller, Get, Req, Res } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import { Allow, type Caller, Me } from '#access';
import { Answers, QueryInput, type Request, type Response } from '#http';
import { Limit } from '#limits';
import { Broadcaster } from './broadcaster.js';
import { StreamInput } from './live.input.js';
import { EVENT_STREAM, Stream } from './stream.js';

const EVENTS = {
  type: 'string',
  description:
    'Server-sent events, without end unless `once` is true. The data of a `notification` is a NotificationDto, and that of a ' +
    '`post` is a PostDto. A `reset`, whose data is a DetailDto, says that events cannot be resumed from the given id.',
  example: 'id: 42-mf3k2x1c\nevent: post\ndata: {"id":1,"owner":"ash","body":"Caught a Pikachu!"}\n\n',
};

@Controller('events')
export class LiveController {
  constructor(private readonly broadcaster: Broadcaster) {}

  // Not @Sse, which queues without limit for a slow reader and cannot send an id or a comment on its own.
  @Get()
  @Allow('trainer')
  @Limit('events')
  @ApiHeader({ name: 'Last-Event-ID', required: false, description: 'Resumes after this id, for an hour.' })
  @Answers('Follow your notifications and your feed as they happen', { [EVENT_STREAM]: EVENTS })
  stream(
    @Me() me: Caller,
    @QueryInput(StreamInput) input: StreamInput,
    @Req() { headers, method }: Request,
    @Res() response: Response,
  ): Promise<void> {
    const lastEventId = headers['last-event-id']?.toString() || input.last_event_id;
    const endsWhenCaughtUp = input.once === true || method === 'HEAD';
    return this.broadcaster.open(new Stream(me, response, { lastEventId, endsWhenCaughtUp }));
  }
}
