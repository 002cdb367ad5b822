import { ActionIcon, Button, Group, TextInput } from '@mantine/core';
import { PlusIcon, TrashIcon } from '@primer/octicons-react';
import type { ReactNode } from 'react';
import { FieldGroup } from './field-group.js';
import { LABELS, type Translation } from './fields.js';

interface Props {
  names: Translation[];
  error?: string;
  onChange: (names: Translation[]) => void;
}

export function Translations({ names, error, onChange }: Props): ReactNode {
  return (
    <FieldGroup legend={LABELS.names} error={error} cols={{ base: 1, md: 2 }}>
      {names.map(({ language, name }, index) => (
        <Group key={index} gap="xs" wrap="nowrap">
          <TextInput
            aria-label={`Language ${index + 1}`}
            placeholder="de"
            w={88}
            value={language}
            onChange={(event) => onChange(names.with(index, { name, language: event.currentTarget.value }))}
          />
          <TextInput
            aria-label={`Name in language ${language || index + 1}`}
            flex={1}
            value={name}
            onChange={(event) => onChange(names.with(index, { language, name: event.currentTarget.value }))}
          />
          <ActionIcon
            variant="default"
            size="input-sm"
            aria-label={`Remove language ${language || index + 1}`}
            onClick={() => onChange(names.toSpliced(index, 1))}
          >
            <TrashIcon size={16} />
          </ActionIcon>
        </Group>
      ))}
      <Group>
        <Button
          variant="default"
          leftSection={<PlusIcon size={16} />}
          onClick={() => onChange([...names, { language: '', name: '' }])}
        >
          Add a language
        </Button>
      </Group>
    </FieldGroup>
  );
}
