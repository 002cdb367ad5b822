import { Group, Stack, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';

export function Page({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  useDocumentTitle(`${title} · Pokébox staff`);
  return (
    <Stack>
      <Group justify="space-between" mih={36}>
        <Title size="h2" className="written">
          {title}
        </Title>
        {action}
      </Group>
      {children}
    </Stack>
  );
}
