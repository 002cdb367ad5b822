export { convertPicture, type PictureKind } from './convert/convert-picture.js';
export { MediaFile } from './media-file.entity.js';
export { IMMUTABLE } from './media.controller.js';
export { MediaModule } from './media.module.js';
export { type Picture, PictureField } from './picture.field.js';
export { Pictures } from './pictures.js';
export { Storage } from './storage/storage.js';
