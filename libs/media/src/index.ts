export { convertPicture, type PictureKind } from './convert/convert-picture.js';
export { MediaFile } from './media-file.entity.js';
export { MediaModule } from './media.module.js';
export { type Picture, PictureField } from './picture.field.js';
export { Pictures } from './pictures.js';
export { IMMUTABLE, Storage } from './storage/storage.js';
