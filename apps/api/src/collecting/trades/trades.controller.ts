import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Allow } from '#access';
import { Id, OperationsOf } from '#http';
import { AnswersPage, ListQuery, type ListRequest, type Page } from '#listing';
import { TradeDto } from './trade.dto.js';
import { tradeListing } from './trade.listing.js';
import { TradesService } from './trades.service.js';

@ApiTags('Collections')
@OperationsOf('Collections')
@Controller('profiles/:id/trades')
export class TradesController {
  constructor(private readonly trades: TradesService) {}

  @Get()
  @Allow('anyone')
  @AnswersPage(
    'List trainers who offer what this one wants',
    tradeListing({ id: 0, owner_id: 0, wanted: [], for_trade: [] }),
    TradeDto,
  )
  listTrades(@Id() id: number, @ListQuery() request: ListRequest): Promise<Page<TradeDto>> {
    return this.trades.list(id, request);
  }
}
