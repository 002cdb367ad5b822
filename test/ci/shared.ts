import { ROOT } from '../support/processes.ts';

export const SHARED = `${ROOT}../shared`;
