export { standbys } from './standbys.module.js';
export { StandbysService } from './standbys.service.js';
