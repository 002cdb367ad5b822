// What a chat shows for a link to a page of the site. It is read as a visitor would read it.
import { NotFoundException, type Type } from '@nestjs/common';
import type { ModuleRef } from '@nestjs/core';
import { found, parseId } from '#http';
import { PokemonService } from '../../collecting/pokedex/index.js';
import { TeamsService } from '../../collecting/teams/index.js';
import { TrackersService } from '../../collecting/trackers/index.js';
import { ProfilesService } from '../../identity/profiles/index.js';
import { PostsService } from '../../social/posts/index.js';

export interface Preview {
  title: string;
  description: string;
  image?: string;
  /** The picture is what the page is about, and not an emblem. */
  isImageLarge?: boolean;
}

type Get = <T>(service: Type<T>) => T;

const USUAL: Preview = {
  title: 'Pokébox',
  description: 'Track every catch, trade for the rest, and tell other trainers how the hunt is going.',
};

const idIn = (segment: string): number => found(parseId(segment));

/** By the first segment of a page's path. Each is given the second. */
const PAGES = new Map<string, (segment: string, get: Get) => Promise<Preview>>(
  Object.entries({
    async posts(id: string, get: Get) {
      const { owner, body, image, profile_avatar } = await get(PostsService).get(idIn(id), null);
      return {
        title: `A post by ${owner}`,
        description: body,
        image: image ?? profile_avatar,
        isImageLarge: !!image,
      };
    },
    async trainers(id: string, get: Get) {
      const { owner, about, col_size, avatar } = await get(ProfilesService).get(idIn(id));
      return { title: owner, description: `${col_size} Pokémon caught. ${about}`, image: avatar };
    },
    async trackers(id: string, get: Get) {
      const { title, owner, caught, total, profile_avatar } = await get(TrackersService).get(idIn(id), null);
      return { title, description: `${owner} has caught ${caught} of ${total}.`, image: profile_avatar };
    },
    async teams(id: string, get: Get) {
      const { title, owner, members, profile_avatar } = await get(TeamsService).get(idIn(id), null);
      const names = members.map(({ species }) => species).join(', ');
      return { title, description: `A team by ${owner}: ${names}.`, image: profile_avatar };
    },
    async pokedex(name: string, get: Get) {
      const { display_name, species_id, types, description, sprite } = await get(PokemonService).get(name);
      const facts = `Pokémon number ${species_id}, of the type ${types.join(' and ')}.`;
      return { title: display_name, description: description ?? facts, image: sprite };
    },
  }),
);

/** `path` is below /app/. A page that is missing or private has the site's usual preview. */
export async function previewOf(
  path: string,
  modules: ModuleRef,
  onFailure: (error: unknown) => void,
): Promise<Preview> {
  const [kind = '', segment] = path.split('/');
  const read = PAGES.get(kind);
  if (!read || !segment) return USUAL;
  return read(segment, (service) => modules.get(service, { strict: false })).catch((error: unknown) => {
    // The page itself says what is wrong, once it has loaded.
    if (!(error instanceof NotFoundException)) onFailure(error);
    return USUAL;
  });
}
