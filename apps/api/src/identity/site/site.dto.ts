import { ApiProperty } from '@nestjs/swagger';
import { BooleanField, ChoiceField, Property } from '#http';
import { SIGN_UPS, type SiteRules } from './site-rules.entity.js';

const WHO_SIGNS_UP = 'Who may sign up: anyone, anyone who confirms an email address, or nobody.';
const STAFF_NEED = 'Whether staff routes are refused to staff without two-step login.';

export class SiteDto {
  @ApiProperty({ description: WHO_SIGNS_UP, enum: SIGN_UPS, example: 'open' })
  sign_ups!: SiteRules['sign_ups'];

  @Property(STAFF_NEED, false)
  staff_need_two_step!: boolean;

  @Property("False if mail is only written to the host's data folder.", true)
  sends_mail!: boolean;
}

export class SiteInput {
  @ChoiceField(SIGN_UPS, WHO_SIGNS_UP, true)
  sign_ups?: SiteRules['sign_ups'];

  @BooleanField(STAFF_NEED)
  staff_need_two_step?: boolean;
}
