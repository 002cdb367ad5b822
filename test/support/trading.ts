/** A new trainer with these lists. */
export async function trader(site, lists) {
  const trainer = await site.register();
  await trainer.ok('PATCH', trainer.profile, lists);
  return trainer;
}

export const offer = (from, to, terms) => from.create('/offers/', { to: to.user.profile_id, ...terms });

export const move = (party, { id }, name) => party.post(`/offers/${id}/${name}`);

export async function accepted(from, to, terms) {
  const { id } = await offer(from, to, terms);
  return to.create(`/offers/${id}/accept`);
}

/** An offer that both have completed, the recipient last. */
export async function trade(from, to, terms) {
  const { id } = await accepted(from, to, terms);
  await from.create(`/offers/${id}/complete`);
  return to.create(`/offers/${id}/complete`);
}
