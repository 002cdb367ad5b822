import { ApiProperty } from '@nestjs/swagger';
import { Property } from '#http';

const FIELDS = { type: 'object', additionalProperties: true } as const;

export class PokemonEditsDto {
  @Property('Whether staff added it, and so may delete it.', false)
  is_added!: boolean;

  @ApiProperty({ ...FIELDS, description: 'What staff have set, by field.', example: { weight: 65 } })
  corrections!: object;

  @ApiProperty({ ...FIELDS, description: 'What an undo gives those fields.', example: { weight: 60 } })
  original!: object;
}
