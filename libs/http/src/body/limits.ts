export const MEGABYTE = 1024 * 1024;

/** A JSON or urlencoded body, or all of a multipart one but its files. */
export const MAX_TEXT_BYTES = MEGABYTE;
export const MAX_FILE_BYTES = 32 * MEGABYTE;
export const MAX_FILES = 10;
/** Room for a whole collection sent as one form field per Pokémon. */
export const MAX_FIELDS = 10_100;
