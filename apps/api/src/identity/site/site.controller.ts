import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Allow } from '#access';
import { Answers } from '#http';
import { SiteDto } from './site.dto.js';
import { SiteService } from './site.service.js';

@ApiTags('Accounts')
@Controller('site')
export class SiteController {
  constructor(private readonly site: SiteService) {}

  @Get()
  @Allow('tokenless')
  @Answers('See who may sign up, and what staff need to log in', SiteDto)
  get(): Promise<SiteDto> {
    return this.site.get();
  }
}
