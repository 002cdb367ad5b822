import { TextField } from '#http';
import { EmailField, PasswordField } from '../accounts/index.js';

export class KeyInput {
  @TextField({ max: 200, description: 'From the mailed link.', example: '0123456789abcdef' })
  key!: string;
}

export class ResendInput {
  @EmailField('The address that is not confirmed yet.')
  email!: string;
}

export class ClaimInput {
  @EmailField('The address that is yours.')
  email!: string;

  @PasswordField('Your password.')
  password!: string;
}
