/** The form in which a password is hashed. Keyboards differ in whether they send é as one character or as two. */
export const composed = (password: string): string => password.normalize('NFC');

export const isSamePassword = (first: string, second: string): boolean =>
  composed(first) === composed(second);

/** The forms that a stored hash may have been made from: one for ASCII, and at most three. */
export const spellingsOf = (typed: string): string[] => [
  ...new Set([composed(typed), typed, typed.normalize('NFD')]),
];
