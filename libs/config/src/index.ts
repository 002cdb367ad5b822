export type { ConnectionParameters, DatabaseSettings } from './database-settings.js';
export { readEnvironment } from './environment.js';
export { OperatorError } from './operator.error.js';
export { urlPerHost } from './postgres-url.js';
export type { Rate } from './rates.js';
export { type S3Settings, Settings } from './settings.js';
export { PACKAGE_ROOT, VERSION } from './version.js';
