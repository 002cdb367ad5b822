import { Secret, TOTP } from 'otpauth';
import { digestOf } from '#mail';

const RECOVERY_CODES = 10;

export const newSecret = (): string => new Secret({ size: 20 }).base32;

/** What an authenticator app reads from a QR code. */
export const setUpUrlOf = (secret: string, username: string, host: string): string =>
  new TOTP({ issuer: 'Pokébox', label: `${username} at ${host}`, secret }).toString();

/** People type codes with spaces and dashes, and in either case or width. */
const tidy = (code: string): string => code.normalize('NFKC').replace(/[\s-]/g, '').toLowerCase();

/** The half minute whose code this is. It may be the one before or after the present one, as clocks differ. */
export function periodOf(code: string, secret: string): number | undefined {
  const token = tidy(code);
  if (!/^\d{6}$/.test(token)) return undefined;
  const totp = new TOTP({ secret });
  const timestamp = Date.now();
  const offset = totp.validate({ token, timestamp, window: 1 });
  return offset === null ? undefined : totp.counter({ timestamp }) + offset;
}

/** Each has 80 bits, as four groups of four. */
export const newRecoveryCodes = (): string[] =>
  Array.from({ length: RECOVERY_CODES }, () =>
    new Secret({ size: 10 }).base32.toLowerCase().replace(/.{4}(?!$)/g, '$&-'),
  );

export const recoveryHashOf = (code: string): string => digestOf(tidy(code));
