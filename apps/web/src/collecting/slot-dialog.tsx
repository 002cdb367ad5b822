import { Group, Modal, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { MAX_LENGTH } from '#client';
import { CountedField, Form, useForm } from '#ui';
import { LinkButton } from '../parts/empty.js';
import { Tile } from '../pokemon/tile.js';
import type { Slot } from './slot.js';

interface Props {
  slot?: Slot;
  note: string;
  /** Without it the note can only be read. */
  onSave?: (slot: Slot, note: string) => Promise<void>;
  onClose: () => void;
}

function NoteForm({ note, onSave }: { note: string; onSave: (note: string) => Promise<void> }): ReactNode {
  const form = useForm({ note }, (values) => onSave(values.note));
  return (
    <Form form={form} verb="Save note">
      <CountedField
        label="Note"
        max={MAX_LENGTH.EntryInput.note}
        isMultiline
        data-autofocus
        {...form.field('note')}
      />
    </Form>
  );
}

export const SlotDialog = ({ slot, note, onSave, onClose }: Props): ReactNode => (
  <Modal opened={!!slot} onClose={onClose} title={slot?.name}>
    {slot && (
      <Group align="start" justify="center">
        <div style={{ width: 140 }}>
          <Tile of={slot.pokemon} isLarge />
        </div>
        <div style={{ flex: '1 1 200px' }}>
          {onSave ? (
            <NoteForm note={note} onSave={(text) => onSave(slot, text).then(onClose)} />
          ) : (
            <>
              <Text className="written" mb="xs">
                {note}
              </Text>
              <LinkButton to={`/pokedex/${slot.pokemon.name}`}>See it in the Pokédex</LinkButton>
            </>
          )}
        </div>
      </Group>
    )}
  </Modal>
);
