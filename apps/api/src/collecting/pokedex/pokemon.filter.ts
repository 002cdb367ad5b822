import { NotFoundException } from '@nestjs/common';
import { FieldProblem } from '#http';
import type { Filter, Match } from '#listing';
import { NamesService } from './names.service.js';

/** For any listing: a filter that takes a Pokémon's id or name. */
export function pokemonFilter(description: string, where: (id: number) => Match): Filter {
  return {
    description,
    schema: { type: 'string' },
    async condition([reference = ''], context) {
      try {
        return { where: where(await context.get(NamesService).idOf(reference)) };
      } catch (error) {
        throw error instanceof NotFoundException ? new FieldProblem(error.message) : error;
      }
    },
  };
}
