import { BooleanField, IdSetField, MAX_ID } from '#http';
import { OPTIONAL_KINDS } from './notification.entity.js';

export class ReadInput {
  @IdSetField(1000, 'The notifications to mark. Without this field, all are marked.', MAX_ID)
  ids?: number[];
}

/** It has a switch for each kind. */
export class NotificationSettingsInput {
  [kind: string]: boolean | undefined;
}

for (const kind of OPTIONAL_KINDS)
  BooleanField(`Whether to get notifications of the kind \`${kind}\`.`)(
    NotificationSettingsInput.prototype,
    kind,
  );
