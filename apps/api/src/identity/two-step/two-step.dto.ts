import { Property } from '#http';

export class TwoStepDto {
  @Property('Whether a login needs a code.', true)
  is_on!: boolean;

  @Property('How many recovery codes are unused.', 10)
  recovery_codes_left!: number;
}

export class TwoStepSetUpDto {
  @Property('For typing into an authenticator app.', 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP')
  secret!: string;

  @Property(
    'The same, for a QR code.',
    'otpauth://totp/Pok%C3%A9box:ash?secret=JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP',
  )
  otpauth_url!: string;
}

export class RecoveryCodesDto {
  @Property('Each stands in once for a code from the app. They are shown only now.', ['k3xq-7hd2-mnp4-a6cz'])
  recovery_codes!: string[];
}
