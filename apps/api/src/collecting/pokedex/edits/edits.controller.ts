import { Controller, Delete, Get, Param, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Allow, type Caller, Me } from '#access';
import { Answers, Fails, Input } from '#http';
import { NamesService } from '../names.service.js';
import { NamesPokemon } from '../pokemon.controller.js';
import { PokemonDetailDto } from '../pokemon.dto.js';
import { PokemonService } from '../pokemon.service.js';
import { PokemonEditsDto } from './edits.dto.js';
import { EditsService } from './edits.service.js';
import { PokemonInput } from './pokemon.input.js';

@ApiTags('Pokédex')
@Controller('pokemon')
export class PokemonEditsController {
  constructor(
    private readonly edits: EditsService,
    private readonly names: NamesService,
    private readonly pokemon: PokemonService,
  ) {}

  @Post()
  @Allow('staff')
  @Answers('Add a Pokémon', PokemonDetailDto, 201)
  async create(@Me() me: Caller, @Input(PokemonInput) input: PokemonInput): Promise<PokemonDetailDto> {
    return this.pokemon.get(String(await this.edits.add(me.userId, input)));
  }

  @Patch(':pokemon')
  @Allow('staff')
  @Answers('Correct a Pokémon', PokemonDetailDto)
  @NamesPokemon()
  async patch(
    @Param('pokemon') reference: string,
    @Me() me: Caller,
    @Input(PokemonInput) input: PokemonInput,
  ): Promise<PokemonDetailDto> {
    const id = await this.names.idOf(reference);
    await this.edits.correct(me.userId, id, input);
    return this.pokemon.get(String(id));
  }

  @Delete(':pokemon')
  @Allow('staff')
  @Answers('Delete an added Pokémon')
  @NamesPokemon()
  @Fails(409, 'Staff did not add it, somebody holds it, or it has forms.')
  async remove(@Param('pokemon') reference: string, @Me() me: Caller): Promise<void> {
    await this.edits.remove(me.userId, await this.names.idOf(reference));
  }

  @Get(':pokemon/edits')
  @Allow('staff')
  @Answers("See a Pokémon's corrections, and what they replace", PokemonEditsDto)
  @NamesPokemon()
  async list(@Param('pokemon') reference: string): Promise<PokemonEditsDto> {
    return this.edits.of(await this.names.idOf(reference));
  }

  @Delete(':pokemon/edits')
  @Allow('staff')
  @Answers("Undo a Pokémon's corrections")
  @NamesPokemon()
  @Fails(409, 'Another Pokémon has since been given a name that this one would get back.')
  async undo(@Param('pokemon') reference: string, @Me() me: Caller): Promise<void> {
    await this.edits.undo(me.userId, await this.names.idOf(reference));
  }
}
