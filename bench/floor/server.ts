// The floor: the same JSON from bare node:http and one prepared query. It has no log, guard, limit or validation.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { writeJson } from '../../libs/http/src/raw-json.js';
import { like, unlike } from './likes.js';
import { comments, notifications, trainers } from './lists.js';
import { feed, homeFeed, mostLiked, newPost, onePost } from './posts.js';
import { refresh } from './refresh.js';
import { PORT } from './shared.js';
import { entries } from './tracker.js';

const bodyOf = (request: IncomingMessage): Promise<string> =>
  new Promise((resolve) => {
    let body = '';
    request.setEncoding('utf8').on('data', (chunk: string) => (body += chunk));
    request.on('end', () => resolve(body));
  });

async function answer(request: IncomingMessage, response: ServerResponse): Promise<object | string> {
  const { url = '', method } = request;
  const viewer = request.headers['x-viewer'] as string;
  if (method === 'DELETE') return unlike(url);
  if (method === 'POST') {
    if (url === '/likes/') return like(viewer, await bodyOf(request));
    if (url === '/posts/') return newPost(viewer, await bodyOf(request));
    return refresh(request, response);
  }
  if (url === '/posts/') return feed(url, viewer);
  if (url === '/posts/?ordering=-like_count') return mostLiked(url, viewer);
  if (url === '/profiles/') return trainers(url, viewer);
  if (url === '/feed/') return homeFeed(url, viewer);
  if (url === '/notifications/') return notifications(url, viewer);
  if (url.startsWith('/comments/?post=')) return comments(url);
  if (url.startsWith('/posts/')) return onePost(url, viewer);
  if (url.startsWith('/trackers/')) return entries(url);
  return {};
}

createServer({ keepAliveTimeout: 75_000 }, (request, response) => {
  answer(request, response).then(
    (body) =>
      response
        .setHeader('Content-Type', 'application/json')
        .end(typeof body === 'string' ? body : writeJson(body)),
    (error: Error) => response.writeHead(500).end(error.message),
  );
}).listen(Number(PORT), '127.0.0.1');
