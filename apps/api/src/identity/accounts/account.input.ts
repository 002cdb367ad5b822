import { TextField } from '#http';
import {
  EmailField,
  NewPasswordField,
  PasswordField,
  unclaimedEmail,
  UsernameField,
} from './account-fields.js';
import { FriendCodeField } from './friend-code.js';

class NewAccountInput {
  @UsernameField()
  username!: string;

  @EmailField('For password recovery; unique.', { optional: true, resolve: unclaimedEmail })
  email?: string;
}

export class RegistrationInput extends NewAccountInput {
  @NewPasswordField()
  password1!: string;

  @PasswordField('The same password again.')
  password2!: string;
}

export class AdminInput extends NewAccountInput {
  @NewPasswordField()
  password!: string;
}

export class SetPasswordInput {
  @NewPasswordField()
  password!: string;
}

const NAME = { max: 150, optional: true, allowBlank: true };

export class UserInput {
  @UsernameField()
  username!: string;

  @TextField({ ...NAME, description: 'Shown to nobody else.', example: 'Ash' })
  first_name?: string;

  @TextField({ ...NAME, description: 'Shown to nobody else.', example: 'Ketchum' })
  last_name?: string;

  @FriendCodeField()
  friend_code?: string;

  @EmailField('For password recovery; unique. To change it, also send `password`.', { optional: true })
  email?: string;

  @PasswordField('Your password, needed only to change `email`. This does not set a password.', true)
  password?: string;
}
