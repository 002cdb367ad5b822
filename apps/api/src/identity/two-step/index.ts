export { TwoStepSetUpService } from './set-up.service.js';
export { hasTwoStep } from './two-step.entity.js';
export { TwoStepSwitched } from './two-step.events.js';
export { CodeField } from './two-step.input.js';
export { twoStep, TwoStepModule } from './two-step.module.js';
export { TwoStepService } from './two-step.service.js';
