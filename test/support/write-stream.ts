import { expect } from 'vitest';
import { form, picture, times } from './client.ts';

/** Posts with pictures, likes, comments and deletions from several callers, until stopped. */
export function streamWrites(trainer, { callers = 4, pictures = true } = {}) {
  const stream = { posts: [], likes: [], comments: [], statuses: new Set(), failures: 0 };
  let isRunning = true;
  const send = async (method, path, content) => {
    const answer = await trainer.send(method, path, content).catch(() => void stream.failures++);
    if (answer) stream.statuses.add(answer.status);
    return answer?.status === 201 ? answer.body.id : undefined;
  };
  const finished = times(callers, async (caller) => {
    for (let round = 0; isRunning && round < 100_000; round++) {
      const post = await send(
        'POST',
        '/posts/',
        form({ body: `${caller}.${round}`, ...(pictures && { image: picture('sprite.png') }) }),
      );
      if (!post) await new Promise((resume) => setTimeout(resume, 20));
      else if (round % 3 === 2) await send('DELETE', `/posts/${post}`);
      else {
        stream.posts.push(post);
        for (const kind of ['likes', 'comments']) {
          const id = await send('POST', `/${kind}/`, { post, body: 'Nice' });
          if (id) stream[kind].push(id);
        }
      }
    }
  });
  return Object.assign(stream, {
    advance(count = 10) {
      const target = stream.posts.length + count;
      return expect.poll(() => stream.posts.length).toBeGreaterThan(target);
    },
    stop: () => ((isRunning = false), finished),
  });
}

export async function expectAcknowledgedWrites(site, stream) {
  for (const kind of ['posts', 'likes', 'comments']) {
    const present = new Set((await site.all(`/${kind}/?page_size=100`)).map(({ id }) => id));
    expect(
      stream[kind].filter((id) => !present.has(id)),
      kind,
    ).toEqual([]);
  }
  for (const { image } of await site.all('/posts/?has_image=1&page_size=100')) {
    expect((await site.get(new URL(image).pathname)).bytes.toString('latin1', 8, 12)).toBe('WEBP');
  }
}
