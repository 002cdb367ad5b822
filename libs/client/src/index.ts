import type { components } from './schema.generated.js';

export { ApiError, unwrap } from './api-error.js';
export { countCharacters } from './characters.js';
export { type ClientOptions, createClient, type PokeboxClient } from './client.js';
export { MAX_BYTES, MAX_LENGTH } from './limits.generated.js';
export type { Tokens } from './login.js';
export type { ListPath, PageOf, ParametersOf, RowOf } from './pages.js';
export type { operations, paths } from './schema.generated.js';
export type { LiveEvent, SubscribeOptions } from './subscribe.js';

export type Schemas = components['schemas'];
