import { ConflictException, ForbiddenException } from '@nestjs/common';
import type { Offer, Status } from './offer.entity.js';

export type Move = 'accept' | 'decline' | 'cancel' | 'complete';
type Party = 'sender' | 'recipient' | 'either';

/** For each move, the statuses that it can start from, and who may make it there. */
const MOVERS: Record<Move, Partial<Record<Status, Party>>> = {
  accept: { open: 'recipient' },
  decline: { open: 'recipient' },
  cancel: { open: 'sender', accepted: 'either' },
  complete: { accepted: 'either', completed: 'either' },
};

export function requireAllowed(move: Move, { owner_id, status }: Offer, userId: number): void {
  const mover = MOVERS[move][status];
  if (!mover) throw new ConflictException(`You cannot ${move} an offer that is ${status}.`);
  if (mover !== 'either' && mover !== (userId === owner_id ? 'sender' : 'recipient'))
    throw new ForbiddenException(`Only its ${mover} may ${move} an offer that is ${status}.`);
}
