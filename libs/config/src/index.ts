export { readEnvironment } from './environment.js';
export { keptSecret } from './kept-secret.js';
export { OperatorError } from './operator.error.js';
export { Settings } from './settings.js';
export { PACKAGE_ROOT, VERSION } from './version.js';
