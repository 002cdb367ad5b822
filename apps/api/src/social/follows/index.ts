export { Follow } from './follow.entity.js';
export { TrainerFollowed, TrainerUnfollowed } from './follow.events.js';
export { follows } from './follows.module.js';
export { FollowsService } from './follows.service.js';
