import { Avatar, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { moment } from '#ui';

const RELATIVE = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
const DATE = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });

function ago(iso: string): string {
  const minutes = Math.floor((Date.now() - Date.parse(iso)) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return RELATIVE.format(-minutes, 'minute');
  if (minutes < 24 * 60) return RELATIVE.format(-Math.floor(minutes / 60), 'hour');
  return minutes < 7 * 24 * 60
    ? RELATIVE.format(-Math.floor(minutes / (24 * 60)), 'day')
    : DATE.format(new Date(iso));
}

export const When = ({ at }: { at: string }): ReactNode => (
  <time dateTime={at} title={moment(at)}>
    {ago(at)}
  </time>
);

export interface Author {
  owner: string;
  profile_id: number;
  profile_avatar: string;
}

export const TrainerLink = ({ owner, profile_id }: Omit<Author, 'profile_avatar'>): ReactNode => (
  <Text component={Link} to={`/trainers/${profile_id}`} fw={800} className="plain-link written">
    <bdi>{owner}</bdi>
  </Text>
);

/** A trainer's avatar and name, with a line under it and anything at its end. */
export const Byline = ({
  of,
  note,
  size = 42,
  children,
}: {
  of: Author;
  note?: ReactNode;
  size?: number;
  children?: ReactNode;
}): ReactNode => (
  <Group gap="sm" wrap="nowrap">
    <Avatar src={of.profile_avatar} alt="" size={size} />
    <div style={{ flex: 1, minWidth: 0 }}>
      <TrainerLink {...of} />
      {note && (
        <Text size="sm" c="dimmed" lh={1.25}>
          {note}
        </Text>
      )}
    </div>
    {children}
  </Group>
);
