import { Button, Group, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ChangeEvent, type ReactNode, useState } from 'react';
import { ApiError } from '#client';
import { Failure } from './loaded.js';

interface FieldProps {
  name: string;
  value: string;
  error?: string;
  errorProps: { role: string; className: string };
  onChange: (change: string | ChangeEvent<{ value: string }>) => void;
}

export interface FormState<Values> {
  values: Values;
  set: (changes: Partial<Values>) => void;
  /** For a text input, or a `CountedField`. */
  field: (name: keyof Values & string) => FieldProps;
  errorOf: (name: keyof Values & string) => string | undefined;
  /** An error that belongs to none of the form's fields. */
  otherError: Error | null;
  submit: () => void;
  isPending: boolean;
}

/** A form whose field errors come from the API. Each goes away when its field is changed. */
export function useForm<Values extends object>(
  initial: Values,
  send: (values: Values) => Promise<unknown>,
): FormState<Values> {
  const [values, setValues] = useState(initial);
  const { mutate, error, variables: sent, isPending } = useMutation({ mutationFn: send });
  const faults = error instanceof ApiError ? (error.fields as Record<string, string[] | undefined>) : {};
  const set = (changes: Partial<Values>): void => setValues((before) => ({ ...before, ...changes }));
  const errorOf = (name: keyof Values & string): string | undefined =>
    sent?.[name] === values[name] ? faults[name]?.join(' ') : undefined;
  const names = Object.keys(faults);
  return {
    values,
    set,
    errorOf,
    field: (name) => ({
      name,
      value: String(values[name]),
      error: errorOf(name),
      errorProps: { role: 'alert', className: 'written' },
      onChange: (change) =>
        set({ [name]: typeof change === 'string' ? change : change.currentTarget.value } as Partial<Values>),
    }),
    otherError: names.length && names.every((name) => name in values) ? null : error,
    submit: () => !isPending && mutate(values),
    isPending,
  };
}

interface Props {
  form: Pick<FormState<object>, 'otherError' | 'submit' | 'isPending'>;
  verb: string;
  /** Beside the button. */
  aside?: ReactNode;
  children: ReactNode;
}

export const Form = ({ form, verb, aside, children }: Props): ReactNode => (
  <form
    onSubmit={(event) => {
      event.preventDefault();
      form.submit();
    }}
  >
    <Stack gap="sm">
      {children}
      {form.otherError && <Failure error={form.otherError} />}
      <Group justify="end" gap="xs">
        {aside}
        <Button type="submit" loading={form.isPending}>
          {verb}
        </Button>
      </Group>
    </Stack>
  </form>
);
