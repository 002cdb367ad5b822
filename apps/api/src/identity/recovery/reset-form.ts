import type { LinkForm } from '#mail';
import { RESET_PAGE_PATH } from './recovery.service.js';

export const PASSWORD_SAVED = 'Your new password has been saved. You can log in with it now.';

const NEW_PASSWORD = { type: 'password', autocomplete: 'new-password' };

export const resetForm = (link: { uid: string; token: string }): LinkForm => ({
  path: RESET_PAGE_PATH,
  text: 'Use 8 characters or more. You will be logged out everywhere.',
  hidden: link,
  inputs: [
    { name: 'new_password1', label: 'New password', ...NEW_PASSWORD },
    { name: 'new_password2', label: 'The same again', ...NEW_PASSWORD },
  ],
  verb: 'Save password',
  done: PASSWORD_SAVED,
});
