import { configFor } from '../../libs/ui/vite.config.js';

export default configFor('admin');
