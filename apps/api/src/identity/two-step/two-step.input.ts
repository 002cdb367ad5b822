import { TextField } from '#http';
import { PasswordField } from '../accounts/index.js';

export const CodeField = (description: string, optional = false): PropertyDecorator =>
  TextField({ max: 40, description, example: '123456', optional, allowBlank: optional });

export class TwoStepSetUpInput {
  @PasswordField('Your password.')
  password!: string;
}

export class TwoStepConfirmInput {
  @CodeField('The code that the authenticator app shows.')
  code!: string;
}

export class BothStepsInput extends TwoStepSetUpInput {
  @CodeField('A code from the authenticator app, or a recovery code.')
  code!: string;
}
