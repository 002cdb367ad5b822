import { ApiProperty } from '@nestjs/swagger';
import { Property } from '#http';
import { PokemonNameDto } from '../../../collecting/pokedex/index.js';

export class TotalsDto {
  @Property('All trainers.', 120) trainers!: number;
  @Property('All posts.', 950) posts!: number;
  @Property('All comments.', 1800) comments!: number;
  @Property('All likes.', 4200) likes!: number;
  @Property('Reports waiting for staff.', 2) open_reports!: number;
  @Property('The cases that those reports make up.', 1) open_cases!: number;
}

export class DayDto {
  @Property('In UTC.', '2026-06-02', { format: 'date' }) date!: string;
  @Property('Trainers who joined that day.', 3) sign_ups!: number;
  @Property('Posts written that day.', 21) posts!: number;
}

export class CollectedDto extends PokemonNameDto {
  @Property('How many trainers have it.', 87) trainer_count!: number;
}

export class OverviewDto {
  @ApiProperty()
  totals!: TotalsDto;

  @ApiProperty({ type: [DayDto], description: 'The last 30 days, oldest first.' })
  days!: DayDto[];

  @ApiProperty({
    type: [CollectedDto],
    description: 'Up to ten. Above 5,000 trainers a sample picks them; their counts are exact.',
  })
  most_collected!: CollectedDto[];
}
