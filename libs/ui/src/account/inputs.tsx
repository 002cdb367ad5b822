import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';

export const OwnPassword = (props: TextInputProps): ReactNode => (
  <TextInput label="Your password" type="password" autoComplete="current-password" {...props} />
);

export const NewPassword = (props: TextInputProps): ReactNode => (
  <TextInput type="password" autoComplete="new-password" {...props} />
);

export const CodeInput = (props: TextInputProps): ReactNode => (
  <TextInput
    label="Code"
    description="From your authenticator app, or one of your recovery codes."
    autoComplete="one-time-code"
    autoCapitalize="none"
    spellCheck={false}
    {...props}
  />
);
