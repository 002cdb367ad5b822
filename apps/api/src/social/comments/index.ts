export { CommentDto } from './comment.dto.js';
export { Comment } from './comment.entity.js';
export { CommentCreated, CommentEdited } from './comment.events.js';
export { commentListing, searchableCommentListing } from './comment.listing.js';
export { comments, CommentsModule } from './comments.module.js';
export { CommentsService } from './comments.service.js';
