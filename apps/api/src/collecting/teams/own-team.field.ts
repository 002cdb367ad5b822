import { callerOf } from '#access';
import { Database, tableOf } from '#database';
import { Field, FieldProblem, MAX_ID, parseId, Rule } from '#http';
import { Team } from './team.entity.js';

/** The same for a missing team as for another trainer's, which the caller may not be allowed to see. */
export const NOT_YOUR_TEAM = 'You have no team with this id.';

/** The id of one of the caller's teams, or null, which a form sends as an empty field. */
export function OwnTeamField(description: string): PropertyDecorator {
  return Field({
    schema: {
      type: 'integer',
      minimum: 1,
      maximum: MAX_ID,
      nullable: true,
      description,
      example: 1,
      'x-references': tableOf(Team),
    },
    optional: true,
    clean: (value) => (value === '' ? null : (parseId(value) ?? value)),
    rules: [
      Rule('This field must be an id or null.', (value) => value === null || parseId(value) !== undefined),
    ],
    resolve: async (id: number | null, context) => {
      const owner_id = callerOf(context.request)?.userId ?? 0;
      if (id !== null && !(await context.get(Database).manager.existsBy(Team, { id, owner_id })))
        throw new FieldProblem(NOT_YOUR_TEAM);
      return id;
    },
  });
}
