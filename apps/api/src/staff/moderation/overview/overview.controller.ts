import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Allow } from '#access';
import { Answers } from '#http';
import { OverviewDto } from './overview.dto.js';
import { OverviewService } from './overview.service.js';

@ApiTags('Moderation')
@Controller('moderation/overview')
export class OverviewController {
  constructor(private readonly overview: OverviewService) {}

  @Get()
  @Allow('staff')
  @Answers("Get the site's totals and recent activity", OverviewDto)
  get(): Promise<OverviewDto> {
    return this.overview.get();
  }
}
