import { TextField } from '#http';
import { ImageAltField, type Picture, PictureField, type PictureKind } from '#media';
import { OwnTeamField } from '../../collecting/teams/index.js';

export const POST_IMAGE: PictureKind = { folder: 'posts', width: 600 };

export class PostInput {
  @TextField({ max: 400, description: 'The diary entry.', example: 'Caught a Pikachu!' })
  body!: string;

  @PictureField(POST_IMAGE)
  image?: Picture | null;

  @ImageAltField()
  image_alt?: string;

  @OwnTeamField('One of your teams to show with it, or null for none.')
  team?: number | null;
}
