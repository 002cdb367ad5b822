import { Card, type CardProps, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';

export const usePageTitle = (title: string): void => useDocumentTitle(`${title} · Pokébox`);

interface Props {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  isNarrow?: boolean;
  children: ReactNode;
}

export function Page({ title, lead, actions, isNarrow, children }: Props): ReactNode {
  usePageTitle(title);
  return (
    <Stack maw={isNarrow ? 720 : undefined} mx="auto">
      <Group justify="space-between" align="end">
        <div>
          <Title className="written">{title}</Title>
          {lead && <Text c="dimmed">{lead}</Text>}
        </div>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {children}
    </Stack>
  );
}

export const Section = ({
  title,
  action,
  children,
  ...card
}: CardProps & { title: string; action?: ReactNode }): ReactNode => (
  <Card component="section" aria-label={title} {...card}>
    <Group justify="space-between" mb="sm">
      <Title order={2} size="h4">
        {title}
      </Title>
      {action}
    </Group>
    {children}
  </Card>
);

/** Tabs that are links, by their labels. */
export const Tabs = ({ label, links }: { label: string; links: Record<string, string> }): ReactNode => (
  <nav className="pills" aria-label={label}>
    {Object.entries(links).map(([name, to]) => (
      <NavLink key={to} to={to} end replace>
        {name}
      </NavLink>
    ))}
  </nav>
);
