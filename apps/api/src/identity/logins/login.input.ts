import { TextField } from '#http';
import { PasswordField } from '../accounts/index.js';
import { CodeField } from '../two-step/index.js';

const TOKEN = { max: 2000, maxBytes: 8000, example: 'eyJhbGciOiJIUzI1NiJ9.e30.c2lnbmF0dXJl' };

export class LoginInput {
  // The original reports a missing name as wrong credentials, not on the field.
  @TextField({
    max: 150,
    maxBytes: 2400,
    optional: true,
    allowBlank: true,
    description: 'In any letter case.',
    example: 'ash',
    schema: { 'x-prefilled': true },
  })
  username?: string;

  @PasswordField('The password.')
  password!: string;

  @CodeField('Only with two-step login: a code from the authenticator app, or a recovery code.', true)
  code?: string;
}

export class RefreshInput {
  @TextField({
    ...TOKEN,
    optional: true,
    allowBlank: true,
    description: 'The refresh token, if it is not in its cookie.',
  })
  refresh?: string;
}

export class VerifyInput {
  @TextField({ ...TOKEN, description: 'An access or refresh token.' })
  token!: string;
}
