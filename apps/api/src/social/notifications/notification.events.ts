import type { Notification } from './notification.entity.js';

/** New notifications were made. One that comes back after a withdrawal is not new. */
export class TrainersNotified {
  constructor(readonly notifications: Pick<Notification, 'id' | 'owner_id'>[]) {}
}
