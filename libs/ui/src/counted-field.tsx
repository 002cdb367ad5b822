import { Text, Textarea, TextInput } from '@mantine/core';
import type { ChangeEvent, ReactNode } from 'react';
import { countCharacters } from '#client';

interface Props {
  label: string;
  max: number;
  value: string;
  error?: string;
  isMultiline?: boolean;
  minRows?: number;
  onChange: (value: string) => void;
}

export function CountedField({ max, isMultiline, minRows = 5, onChange, ...field }: Props): ReactNode {
  const length = countCharacters(field.value.trim());
  const shared = {
    ...field,
    description: (
      <Text
        span
        inherit
        c={length > max ? 'var(--mantine-color-error)' : undefined}
      >{`${length} / ${max}`}</Text>
    ),
    descriptionProps: { pos: 'absolute' as const, top: 5, right: 0 },
    errorProps: { role: 'alert' },
    pos: 'relative' as const,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      onChange(event.currentTarget.value),
  };
  return isMultiline ? <Textarea {...shared} autosize minRows={minRows} /> : <TextInput {...shared} />;
}
