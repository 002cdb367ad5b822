import { Fieldset, Input, SimpleGrid, type SimpleGridProps } from '@mantine/core';
import { type ReactNode, useId } from 'react';

interface Props {
  legend: string;
  error?: string;
  cols: SimpleGridProps['cols'];
  children: ReactNode;
}

/** Several inputs that are one field to the API, and so share an error. */
export function FieldGroup({ legend, error, cols, children }: Props): ReactNode {
  const errorId = useId();
  return (
    <Fieldset
      legend={legend}
      variant="unstyled"
      m={0}
      styles={{ legend: { fontWeight: 700, fontSize: 'var(--mantine-font-size-md)', marginBottom: 4 } }}
      aria-describedby={error && errorId}
    >
      <SimpleGrid cols={cols} verticalSpacing="xs">
        {children}
      </SimpleGrid>
      {error && (
        <Input.Error id={errorId} role="alert" mt={6}>
          {error}
        </Input.Error>
      )}
    </Fieldset>
  );
}
