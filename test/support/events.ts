import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished } from 'vitest';

/** Opens GET /events for the running test, and collects what comes. */
export async function listen(
  trainer,
  { from = undefined, url = trainer.url, headers = {}, query = '' } = {},
) {
  const request = get(`${url}/events${query}`, {
    agent: false,
    headers: {
      ...(trainer.login && { authorization: `Bearer ${trainer.login.access_token}` }),
      ...(from && { 'last-event-id': from }),
      ...headers,
    },
  });
  onTestFinished(() => void request.destroy());
  const [response] = await once(request, 'response');
  const stream = {
    response,
    text: '',
    events: [],
    lastId: from,
    isEnded: false,
    close: () => request.destroy(),
    /** Each event as its kind of notification, its post's words, or its type. */
    summary: () => stream.events.map(({ type, data }) => data.kind ?? data.body ?? type),
    reaches: (last) => expect.poll(stream.summary, { interval: 20, timeout: 15_000 }).toContain(last),
    ends: () => expect.poll(() => stream.isEnded, { interval: 20, timeout: 15_000 }).toBe(true),
  };
  let unfinished = '';
  response.setEncoding('utf8').on('data', (text) => {
    stream.text += text;
    const blocks = (unfinished + text).split('\n\n');
    unfinished = blocks.pop();
    for (const block of blocks) {
      const field = (name) =>
        block
          .split('\n')
          .find((line) => line.startsWith(`${name}: `))
          ?.slice(name.length + 2);
      stream.lastId = field('id') ?? stream.lastId;
      if (field('data'))
        stream.events.push({ id: field('id'), type: field('event'), data: JSON.parse(field('data')) });
    }
  });
  response.on('error', () => {}).on('close', () => (stream.isEnded = true));
  await once(response, 'data');
  return stream;
}

/** The stream of what a trainer has missed since an id, read to its end. */
export async function missed(trainer, from) {
  const stream = await listen(trainer, { from, query: '?once=true' });
  await stream.ends();
  return stream;
}

export const presentId = async (trainer) => (await missed(trainer, undefined)).lastId;

export const say = (trainer, body) => trainer.create('/posts/', { body });
export const follow = (trainer, other) => trainer.ok('PUT', `${other.profile}/follow`);
