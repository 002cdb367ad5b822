// The fields that go with a described picture, in inputs and in answers.
import { Property, TextField } from '#http';

const ALT = 'A Pikachu asleep under a tree.';
const nullable = true;

export const ImageAltField = (): PropertyDecorator =>
  TextField({
    max: 1500,
    optional: true,
    allowBlank: true,
    allowNull: true,
    description:
      'Describes the picture to those who cannot see it. Null or blank removes the description, and so does ' +
      'replacing the picture without sending one. Without a picture it is ignored.',
    example: ALT,
  });

export const ImageWidth = (): PropertyDecorator =>
  Property("The picture's width in pixels, if known.", 600, { nullable });

export const ImageHeight = (): PropertyDecorator =>
  Property("The picture's height in pixels, if known.", 450, { nullable });

export const ImagePlaceholder = (): PropertyDecorator =>
  Property('A ThumbHash in base64, to show while the picture loads.', '3wcKNZqAh4eAeHh3d3iHh3BwB/eI', {
    nullable,
  });

export const ImageAlt = (): PropertyDecorator =>
  Property('What the picture shows, for those who cannot see it.', ALT, { nullable });
