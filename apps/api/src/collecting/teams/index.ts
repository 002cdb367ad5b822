export { NOT_YOUR_TEAM, OwnTeamField } from './own-team.field.js';
export { Team } from './team.entity.js';
export { teams } from './teams.module.js';
export { TeamsService } from './teams.service.js';
