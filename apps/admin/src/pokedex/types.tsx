import { Badge, ColorSwatch } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Type } from './fields.js';

// prettier-ignore
const COLOURS: Record<Type, string> = {
  bug: 'lime.7', dark: 'dark.4', dragon: 'indigo.7', electric: 'yellow.5', fairy: 'pink.3', fighting: 'orange.8',
  fire: 'red.6', flying: 'blue.3', ghost: 'violet.8', grass: 'green.6', ground: 'orange.4', ice: 'cyan.3',
  normal: 'gray.5', poison: 'grape.6', psychic: 'pink.6', rock: 'yellow.9', steel: 'cyan.8', water: 'blue.6',
};

export const inWords = (slug: string): string =>
  slug.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());

export const TYPE_CHOICES = Object.keys(COLOURS).map((type) => ({ value: type, label: inWords(type) }));

export const TypeBadges = ({ types }: { types: string[] }): ReactNode =>
  types.map((type) => (
    <Badge
      key={type}
      variant="default"
      leftSection={
        <ColorSwatch
          size={8}
          withShadow={false}
          color={`var(--mantine-color-${COLOURS[type as Type].replace('.', '-')})`}
        />
      }
    >
      {inWords(type)}
    </Badge>
  ));
