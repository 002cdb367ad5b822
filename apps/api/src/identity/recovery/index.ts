export { recovery, RecoveryModule } from './recovery.module.js';
export { RecoveryService } from './recovery.service.js';
