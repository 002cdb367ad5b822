export { Like } from './like.entity.js';
export { PostLiked, PostUnliked } from './like.events.js';
export { likeListing } from './like.listing.js';
export { likes } from './likes.module.js';
export { LikesService } from './likes.service.js';
