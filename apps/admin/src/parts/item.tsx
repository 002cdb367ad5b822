import { Anchor, Avatar, Card, Flex, Group, Image, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface Props {
  heading: string;
  /** Where the heading leads. */
  to?: string;
  note?: ReactNode;
  avatar?: string;
  badges?: ReactNode;
  image?: string | null;
  actions?: ReactNode;
  children?: ReactNode;
}

/** One row of a list. */
export function Item({ heading, to, note, avatar, badges, image, actions, children }: Props): ReactNode {
  return (
    <Card component="article" aria-label={heading}>
      <Flex gap="md" direction={{ base: 'column', sm: 'row' }} align={{ sm: 'start' }}>
        <Stack gap="xs" flex={1} miw={0}>
          <Group gap="sm" wrap="nowrap">
            {avatar && <Avatar src={avatar} alt="" />}
            <div>
              <Group gap="xs">
                <Text fw={600} className="written">
                  {to ? (
                    <Anchor component={Link} to={to} inherit>
                      {heading}
                    </Anchor>
                  ) : (
                    heading
                  )}
                </Text>
                {badges}
              </Group>
              {note && (
                <Text size="sm" c="dimmed" className="written">
                  {note}
                </Text>
              )}
            </div>
          </Group>
          {children}
          {actions && (
            <Group gap="xs" mt={4}>
              {actions}
            </Group>
          )}
        </Stack>
        {image && (
          <a href={image} target="_blank" rel="noreferrer">
            <Image
              src={image}
              alt="Its picture; open at full size"
              radius="sm"
              w={{ base: '100%', sm: 168 }}
              h={{ base: 160, sm: 112 }}
              loading="lazy"
            />
          </a>
        )}
      </Flex>
    </Card>
  );
}

export const Written = ({ children }: { children: string }): ReactNode => (
  <Text className="written">{children}</Text>
);
