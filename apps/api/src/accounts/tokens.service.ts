import { createSecretKey, type KeyObject } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import jwt from 'jsonwebtoken';
import type { Caller } from '#access';
import { keptSecret, Settings } from '#config';

export const LIFETIME_SECONDS = { access: 5 * 60, refresh: 14 * 24 * 60 * 60 };
export type TokenType = keyof typeof LIFETIME_SECONDS;

export interface Claims {
  token_type: TokenType;
  user_id: number;
  sid: string;
  exp: number;
}

export interface Token {
  value: string;
  expires: Date;
}

export const callerIn = (claims: Claims): Caller => ({ userId: claims.user_id, loginKey: claims.sid });

@Injectable()
export class TokensService {
  /** A KeyObject, because jsonwebtoken would derive one from a string at every call. */
  readonly key: KeyObject;

  constructor(settings: Settings) {
    this.key = createSecretKey(settings.jwtSecret ?? keptSecret(settings.dataDir, 'jwt-secret'), 'utf8');
  }

  sign(type: TokenType, caller: Caller): Token {
    const exp = Math.floor(Date.now() / 1000) + LIFETIME_SECONDS[type];
    const claims: Claims = { token_type: type, user_id: caller.userId, sid: caller.loginKey, exp };
    return { value: jwt.sign(claims, this.key), expires: new Date(exp * 1000) };
  }

  /** Undefined for a token that is not ours or has expired. */
  read(token = '', { ignoreExpiration = false } = {}): Claims | undefined {
    try {
      return jwt.verify(token, this.key, { algorithms: ['HS256'], ignoreExpiration }) as Claims;
    } catch {
      return undefined;
    }
  }
}
