import { BooleanField, Field } from '#http';

export class StreamInput {
  // Any text will do, as in the header: an id that cannot be resumed gets a `reset` event.
  @Field({
    schema: {
      type: 'string',
      description: 'In place of the header `Last-Event-ID`, which wins if both are given.',
    },
    optional: true,
    clean: String,
    rules: [],
  })
  last_event_id?: string;

  @BooleanField('If true, the answer ends as soon as the missed events have been sent.')
  once?: boolean;
}
