export { addresses } from './addresses.module.js';
