import { TextField } from '#http';

export class TeamInput {
  @TextField({ max: 100, description: 'Its name.', example: 'Sparks' })
  title!: string;

  @TextField({
    max: 10_000,
    // Trimming would shift the line numbers in its errors.
    verbatim: true,
    description: "One to six Pokémon, in the text that Pokémon Showdown's teambuilder exports.",
    example:
      'Pikachu @ Light Ball\nAbility: Static\nEVs: 252 Atk / 4 SpD / 252 Spe\nJolly Nature\n- Volt Tackle',
  })
  paste!: string;
}
