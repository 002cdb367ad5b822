import type { Comment } from './comment.entity.js';

export class CommentCreated {
  constructor(readonly comment: Omit<Comment, 'created'>) {}
}

export class CommentEdited {
  constructor(readonly comment: Omit<Comment, 'created'>) {}
}
