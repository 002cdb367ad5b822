import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Allow } from '#access';
import { Answers } from '#http';
import { HealthDto, WelcomeDto } from './health.dto.js';

@ApiTags('Health')
@Controller()
export class HealthController {
  @Get()
  @Allow('tokenless')
  @Answers('Say hello', WelcomeDto)
  welcome(): WelcomeDto {
    return { message: 'Welcome to the Pokébox API. Its documentation is at /docs.' };
  }

  @Get('health')
  @Allow('tokenless')
  @Answers('Check that the process is alive', HealthDto)
  alive(): HealthDto {
    return { status: 'ok' };
  }
}
