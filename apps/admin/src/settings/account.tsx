import type { ReactNode } from 'react';
import type { Schemas } from '#client';
import { EmailForm, PasswordForm, TwoStepPanel } from '#ui';
import { Page } from '../parts/page.js';
import { Section } from './section.js';

export const Account = ({ user }: { user: Schemas['UserDto'] }): ReactNode => (
  <Page title="Your account">
    <Section title="Your password">
      <PasswordForm />
    </Section>
    <Section title="Two-step login">
      <TwoStepPanel />
    </Section>
    <Section title="Your address">
      <EmailForm user={user} />
    </Section>
  </Page>
);
