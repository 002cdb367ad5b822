import { createHmac } from 'node:crypto';
import { PASSWORD } from './client.ts';

export const TWO_STEP = '/account/two-step/';

/** What an authenticator app shows, by RFC 6238, `ahead` half minutes from now. It shares no code with the server. */
export function codeOf(secret, ahead = 0) {
  const bits = [...secret].map((letter) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0'),
  );
  const key = Buffer.from(
    bits
      .join('')
      .match(/.{8}/g)
      .map((byte) => parseInt(byte, 2)),
  );
  const period = Buffer.alloc(8);
  period.writeBigUInt64BE(BigInt(Math.floor(Date.now() / 30_000) + ahead));
  const hash = createHmac('sha1', key).update(period).digest();
  return String((hash.readUInt32BE(hash.at(-1) & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

export async function switchOnTwoStep(trainer, password = PASSWORD) {
  const { secret } = await trainer.create(TWO_STEP, { password });
  const code = codeOf(secret);
  return { secret, code, ...(await trainer.create(`${TWO_STEP}confirm`, { code })) };
}
