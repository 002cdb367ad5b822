import { NativeSelect, Switch } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { MAX_LENGTH, type Schemas, unwrap } from '#client';
import { api, CountedField, Form, Loaded, useForm } from '#ui';
import { byId } from '../parts/address.js';

export type Tracker = Schemas['TrackerDto'];

export const DEXES = {
  queryKey: ['/dexes'],
  queryFn: async (): Promise<Schemas['DexDto'][]> =>
    (await api.page('/dexes', { query: { page_size: 100 } })).results,
  staleTime: 'static' as const,
};

const FORMS = {
  none: 'One slot for each species',
  regional: 'Regional forms too',
  all: 'Every form and look',
};
const NEW = { title: 'Living dex', dex: 'national', forms: 'none', shiny: false, is_private: false } as const;

export function TrackerForm({
  tracker,
  onSaved,
}: {
  tracker?: Tracker;
  onSaved: (tracker: Tracker) => unknown;
}): ReactNode {
  const dexes = useQuery(DEXES);
  const { title, dex, forms, shiny, is_private } = tracker ?? NEW;
  const form = useForm({ title, dex, forms, shiny, is_private }, async (body) =>
    onSaved(
      await unwrap(
        tracker
          ? api.PATCH('/trackers/{id}', { ...byId(tracker.id), body })
          : api.POST('/trackers', { body }),
      ),
    ),
  );
  const toggle = (name: 'shiny' | 'is_private', label: string): ReactNode => (
    <Switch
      label={label}
      checked={form.values[name]}
      error={form.errorOf(name)}
      onChange={(event) => form.set({ [name]: event.currentTarget.checked })}
    />
  );
  return (
    <Loaded query={dexes}>
      {(all) => (
        <Form form={form} verb={tracker ? 'Save' : 'Start tracking'}>
          <CountedField label="Title" max={MAX_LENGTH.TrackerInput.title} {...form.field('title')} />
          <NativeSelect
            label="Pokédex"
            data={all.map(({ slug, name, total }) => ({ value: slug, label: `${name} (${total})` }))}
            {...form.field('dex')}
          />
          <NativeSelect
            label="Forms"
            data={Object.entries(FORMS).map(([value, label]) => ({ value, label }))}
            {...form.field('forms')}
          />
          {toggle('shiny', 'Count shiny Pokémon')}
          {toggle('is_private', 'Keep it private')}
        </Form>
      )}
    </Loaded>
  );
}
