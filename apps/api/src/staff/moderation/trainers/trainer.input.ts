import { BooleanField, FutureField, TextField } from '#http';

const REASON = { max: 400, example: 'Please do not advertise here.' };

export class TermsInput {
  @TextField({
    ...REASON,
    description: 'Why. The trainer is told.',
    optional: true,
    allowBlank: true,
    allowNull: true,
  })
  reason?: string;

  @FutureField('When the suspension ends by itself. With null it lasts until staff end it.')
  until?: Date | null;

  @BooleanField('Whether the profile and all that the trainer wrote are hidden while the suspension lasts.')
  hide_content?: boolean;
}

export class StandingInput extends TermsInput {
  @BooleanField('False suspends the trainer and ends their logins; true restores them.')
  is_active?: boolean;

  @BooleanField('Grants or takes staff.')
  is_staff?: boolean;
}

export class WarningInput {
  @TextField({ ...REASON, description: 'What the trainer is told.' })
  reason!: string;
}
