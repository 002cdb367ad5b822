import { pbkdf2Sync } from 'node:crypto';
import { hashSync } from '@node-rs/argon2';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixture, PASSWORD, tally } from '../support/client.ts';
import { useSite } from '../support/site.ts';

const CASES = JSON.parse(fixture('text.json'));
const site = useSite();
const register = (username, password1 = PASSWORD, password2 = password1) =>
  site.post('/dj-rest-auth/registration/', { username, password1, password2 });
const logIn = (username, password) => site.post('/dj-rest-auth/login/', { username, password });
const rename = (trainer, username) => trainer.patch('/dj-rest-auth/user/', { username });
const outcome = ({ status, body }) => (status === 400 ? Object.keys(body).join() : status);

/** Puts a name in the table unchecked, as an import or a restore does. */
const giveName = ({ user }, name) =>
  site.sql('UPDATE users SET username = $1, username_key = $2 WHERE id = $3', [
    name,
    name.toLowerCase(),
    user.pk,
  ]);

describe('usernames', () => {
  async function registerBeside(beside, username) {
    await site.sql('DELETE FROM users WHERE NOT is_staff');
    await site.register(beside);
    return outcome(await register(username));
  }

  test.for(CASES.usernames)('$name', async ({ beside, username, status }) => {
    expect(await registerBeside(beside, username)).toBe(status === 400 ? 'username' : status);
  });

  test.for([
    ['ash', '\u0410SH'],
    ['bob', '\u0412\u041e\u0412'],
    ['misty', '\u039c\u0399S\u03a4\u03a5'],
    ['ashley', 'ash\u0399ey'],
    ['gary', '\u0261ary'],
    ['Zoë', 'Zo\u0451'],
    ['Миша', 'мишa'],
    ['Вера', 'Bepa'],
    ['カスミ', '\u529bスミ'],
  ])('beside %s, %s is refused', async ([beside, username]) => {
    expect(await registerBeside(beside, username)).toBe('username');
  });

  test.for([
    ['ash1', 'ashl'],
    ['marnie', 'mamie'],
    ['josé1', 'josél'],
    ['jose', 'josé'],
    ['soren', 'søren'],
    ['tom', 'Том'],
    ['Ура', 'Гра'],
    ['악가', '아까'],
    ['แดง', 'แตง'],
    ['ハル', 'パル'],
  ])('beside %s, %s is honest', async ([beside, username]) => {
    expect(await registerBeside(beside, username)).toBe(201);
  });

  test('no mix of Latin letters and their Cyrillic twins passes for a name', async () => {
    const twins = [...'aceopxys'].map((latin, index) => fc.constantFrom(latin, 'асеорхуѕ'[index]));
    await site.register('aceopxys');
    for (const letters of fc.sample(fc.tuple(...twins), { seed: 14, numRuns: 25 }))
      expect(outcome(await register(letters.join('')))).toBe('username');
  });

  test('of lookalikes that are claimed at once, one is given', async () => {
    const trainers = [await site.register(), await site.register(), await site.register()];
    const answers = await Promise.all([
      ...['рeach', 'pеach', 'peаch'].map((name, index) => rename(trainers[index], name)),
      ...['peach', 'peaсh'].map((name) => register(name)),
    ]);
    expect(tally(answers)[400]).toBe(4);
  });

  test('lookalikes that exist log in, edit their accounts, and are protected', async () => {
    const [first, second] = [await site.register('brock'), await site.register()];
    await giveName(second, 'br\u043eck');
    expect((await site.logIn('br\u043eck')).user.pk).toBe(second.user.pk);
    await second.ok('PUT', '/dj-rest-auth/user/', { username: 'br\u043eck', first_name: 'B' });
    expect(outcome(await rename(first, 'Brock'))).toBe(200);
    expect(outcome(await rename(second, 'bro\u0441k'))).toBe('username');
    expect(outcome(await rename(first, 'pewter'))).toBe(200);
    expect(outcome(await register('brock'))).toBe('username');
    expect(outcome(await rename(second, 'brock'))).toBe(200);
  });

  test('a change of letter case cannot make an imitation', async () => {
    await site.register('KATE');
    expect(outcome(await rename(await site.register('кате'), 'КАТЕ'))).toBe('username');
  });

  test('create-admin refuses an imitation', async () => {
    expect(await site.command(['create-admin', '\u043eak'], `${PASSWORD}\n`)).toEqual({
      code: 1,
      output: expect.stringContaining('looks too much like'),
    });
  });
});

describe('passwords', () => {
  const [NFC, NFD] = ['NFC', 'NFD'].map((form) => 'Pokémon-Évoli-포켓몬'.normalize(form));
  const MIXED = NFC.replace('é', 'e\u0301');
  const HASHES = {
    Argon2id: (password) => hashSync(password, { memoryCost: 19_456, timeCost: 2, parallelism: 1 }),
    Django: (password) =>
      `pbkdf2_sha256$1000$salt$${pbkdf2Sync(password, 'salt', 1000, 32, 'sha256').toString('base64')}`,
  };

  async function trainerWith(hash) {
    const trainer = await site.register();
    await site.sql('UPDATE users SET password_hash = $1 WHERE id = $2', [hash, trainer.user.pk]);
    return trainer;
  }

  test.for(CASES.passwords)('$name', async ({ set, typed, status }) => {
    const { user } = await site.register(undefined, { password1: set, password2: set });
    expect(outcome(await logIn(user.username, typed))).toBe(status === 400 ? 'non_field_errors' : status);
  });

  test.for(Object.keys(HASHES))('a stored %s hash of any spelling takes the others', async (kind) => {
    for (const [stored, ...typed] of [
      [NFC, NFD, MIXED],
      [NFD, NFC, NFD],
      [MIXED, MIXED, NFC, NFD],
    ]) {
      const { user } = await trainerWith(HASHES[kind](stored));
      for (const password of typed) expect(outcome(await logIn(user.username, password))).toBe(200);
      expect(outcome(await logIn(user.username, `${NFC} `))).toBe(
        kind === 'Django' ? 200 : 'non_field_errors',
      );
    }
  });

  test('either spelling confirms a password and repeats a new one', async () => {
    expect(outcome(await register('repeater', NFC, NFD))).toBe(201);
    const trainer = await trainerWith(HASHES.Argon2id(NFD));
    await trainer.create('/dj-rest-auth/password/change/', {
      old_password: NFC,
      new_password1: NFD,
      new_password2: MIXED,
    });
    await trainer.ok('PATCH', '/dj-rest-auth/user/', { email: 'evoli@example.com', password: NFD });
    await trainer.ok('DELETE', '/account/', { password: NFD });
  });
});
