import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { unwrap } from '#client';
import { api, Form, useForm } from '#ui';
import { Section } from '../parts/page.js';
import { setMe, useTrainer } from '../session/use-me.js';
import { saySaved } from './saved.js';

export function AccountSettings(): ReactNode {
  const me = useTrainer();
  const { username, email, friend_code } = me;
  const form = useForm({ username, email, friend_code, password: '' }, async ({ password, ...fields }) => {
    setMe(
      await unwrap(api.PATCH('/dj-rest-auth/user', { body: { ...fields, password: password || undefined } })),
    );
    form.set({ password: '' });
    saySaved();
  });
  return (
    <Section title="Your account">
      <Form form={form} verb="Save">
        <TextInput
          label="Username"
          autoComplete="username"
          autoCapitalize="none"
          {...form.field('username')}
        />
        <TextInput
          label="Email"
          type="email"
          autoComplete="email"
          description="Nobody else sees it. It lets you recover your password."
          {...form.field('email')}
        />
        {form.values.email !== email && (
          <TextInput
            label="Your password"
            type="password"
            autoComplete="current-password"
            description="It is needed to change your email."
            {...form.field('password')}
          />
        )}
        <TextInput
          label="Friend code"
          description="Only the other trainer of an accepted offer sees it."
          {...form.field('friend_code')}
        />
      </Form>
    </Section>
  );
}
