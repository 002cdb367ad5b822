export { DeletionService } from './deletion.service.js';
export { privacy, PrivacyModule } from './privacy.module.js';
