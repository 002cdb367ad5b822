export { moderation } from './moderation.module.js';
export { ReportsService } from './reports/reports.service.js';
