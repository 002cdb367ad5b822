// What the staff console and the trainers' site share.
export { LoginForm } from './account/login-form.js';
export { api, BASE_URL, LOGIN_ENDED, messageOf, queries } from './api.js';
export { CountedField } from './counted-field.js';
export { Form, useForm } from './form.js';
export { counted, day, moment, number } from './format.js';
export { Failure, Loaded } from './loaded.js';
export { default as logo } from './logo.svg';
export { PictureField } from './picture-field.js';
export { Providers } from './providers.js';
export { DANGER, theme } from './theme.js';
export { type Action, useAction } from './use-action.js';
export { type Draft, useDraft } from './use-draft.js';
export { useLogOut } from './use-log-out.js';
