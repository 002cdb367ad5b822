import type { INestApplicationContext } from '@nestjs/common';
import { CommentsService } from '../../social/comments/index.js';
import { PostsService } from '../../social/posts/index.js';
import { ReportsService } from '../../staff/moderation/index.js';

const SPAM = 'Master Balls, three for the price of one. Message me!';
const REASONS = ['This looks like spam.', 'Selling items for money.', 'I paid, and got nothing.'];

/** Spam that several report, a rude comment that was edited afterwards, and a post that its own author reports. */
export async function makeCases(app: INestApplicationContext, trainers: number[]): Promise<void> {
  const [first = 0, second = 0, third = 0] = trainers;
  const [posts, comments, reports] = [
    app.get(PostsService),
    app.get(CommentsService),
    app.get(ReportsService),
  ];

  const spam = await posts.create(first, { body: SPAM });
  for (const [index, reporter] of trainers.slice(1, 1 + REASONS.length).entries())
    await reports.create(reporter, { post: spam.id, reason: REASONS[index] ?? '' });

  const post = await posts.create(second, { body: 'Lost at the gym again, but only just. Any tips?' });
  const comment = await comments.create(third, { post: post.id, body: 'Give up. You are hopeless.' });
  await reports.create(second, { comment: comment.id, reason: 'That was uncalled for.' });
  await comments.update(comment.id, { body: 'Bring a Ground type.' });

  const slip = await posts.create(third, {
    body: 'Trading at my house on Saturday, next to the lighthouse.',
  });
  await reports.create(third, { post: slip.id, reason: 'I gave away where I live. Please take it down.' });
}
