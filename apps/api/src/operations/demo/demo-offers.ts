import type { INestApplicationContext } from '@nestjs/common';
import { MovesService, OffersService } from '../../collecting/offers/index.js';
import { AccountsService } from '../../identity/accounts/index.js';
import { UsersService } from '../../identity/logins/index.js';

/** Ash gets a completed trade, an offer that he has accepted, and one that waits for his answer. */
export async function makeOffers(
  app: INestApplicationContext,
  [ash = 0, misty = 0, brock = 0]: number[],
): Promise<void> {
  await app.get(AccountsService).update(ash, { friend_code: 'SW-0000-0000-0025' });
  await app.get(AccountsService).update(misty, { friend_code: 'SW-0000-0000-0121' });
  const { profile_id: to } = await app.get(UsersService).get(ash);
  const offers = app.get(OffersService);
  const done = await offers.create(brock, { to, give: [41], receive: [16] });
  for (const [move, mover] of [
    ['accept', ash],
    ['complete', ash],
    ['complete', brock],
  ] as const)
    await app.get(MovesService).make(move, done.id, mover);
  const { id } = await offers.create(misty, {
    to,
    give: [120],
    receive: [55],
    message: 'Staryu for Golduck?',
  });
  await app.get(MovesService).make('accept', id, ash);
  await offers.create(brock, { to, give: [95], message: 'Take good care of this Onix.' });
}
