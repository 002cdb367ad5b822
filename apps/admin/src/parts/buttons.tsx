import { Button } from '@mantine/core';
import { PlusIcon } from '@primer/octicons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { type Action, useAction } from '#ui';

export function ActionButton({
  label,
  disabled,
  ...action
}: Action & { label: string; disabled?: boolean }): ReactNode {
  const { run, isRunning } = useAction();
  return (
    <Button
      variant="default"
      size="xs"
      c={action.confirm && !disabled ? 'var(--mantine-color-error)' : undefined}
      disabled={disabled}
      loading={isRunning}
      onClick={() => run(action)}
    >
      {label}
    </Button>
  );
}

/** For what cannot be undone. */
export const DeleteButton = ({ what, perform }: { what: string; perform: Action['perform'] }): ReactNode => (
  <ActionButton
    label="Delete"
    confirm={{ question: `Delete ${what}?`, consequence: 'This cannot be undone.', verb: 'Delete' }}
    perform={perform}
    done="Deleted."
  />
);

export const EditButton = ({ to }: { to: string }): ReactNode => (
  <Button component={Link} to={to} variant="default" size="xs">
    Edit
  </Button>
);

export const NewButton = ({ to, label }: { to: string; label: string }): ReactNode => (
  <Button component={Link} to={to} leftSection={<PlusIcon size={16} />}>
    {label}
  </Button>
);
