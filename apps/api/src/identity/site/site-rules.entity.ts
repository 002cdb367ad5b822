import { Check, Column, Entity, PrimaryColumn } from 'typeorm';

export const SIGN_UPS = ['open', 'confirmed', 'closed'] as const;

/** What staff have decided for the whole site. It has exactly one row. */
@Entity('site_rules')
@Check('site_rules_one_row', 'is_the_row')
export class SiteRules {
  @PrimaryColumn('boolean', { default: true })
  is_the_row!: boolean;

  @Column('text', { default: 'open' })
  sign_ups!: (typeof SIGN_UPS)[number];

  @Column('boolean', { default: false })
  staff_need_two_step!: boolean;
}
