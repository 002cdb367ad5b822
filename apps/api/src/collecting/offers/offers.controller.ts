import { applyDecorators, Controller, Get, Post } from '@nestjs/common';
import { Allow, type Caller, Me } from '#access';
import { Answers, Fails, Id, Input } from '#http';
import { Limit } from '#limits';
import { AnswersPage, ListQuery, type ListRequest, type Page } from '#listing';
import type { Move } from './moves.js';
import { MovesService } from './moves.service.js';
import { OfferDto } from './offer.dto.js';
import { OfferInput } from './offer.input.js';
import { offerListing } from './offer.listing.js';
import { OffersService } from './offers.service.js';

const MoveRoute = (move: Move, summary: string): MethodDecorator =>
  applyDecorators(
    Post(`:id/${move}`),
    Allow('party', offerListing),
    Answers(summary, OfferDto),
    Fails(403, "The move is the other party's to make, or the Origin is foreign."),
    Fails(409, "The offer's status, or the parties' lists, do not allow it."),
  );

@Controller('offers')
export class OffersController {
  constructor(
    private readonly offers: OffersService,
    private readonly moves: MovesService,
  ) {}

  @Get()
  @Allow('trainer')
  @AnswersPage('List the offers that you sent or received', offerListing, OfferDto)
  list(@ListQuery() request: ListRequest): Promise<Page<OfferDto>> {
    return this.offers.list(request);
  }

  @Get(':id')
  @Allow('party', offerListing)
  @Answers('Get an offer', OfferDto)
  get(@Me() me: Caller, @Id() id: number): Promise<OfferDto> {
    return this.offers.get(id, me.userId);
  }

  @Post()
  @Allow('trainer')
  @Limit('offers')
  @Answers('Offer a trade', OfferDto, 201)
  create(@Me() me: Caller, @Input(OfferInput) input: OfferInput): Promise<OfferDto> {
    return this.offers.create(me.userId, input);
  }

  @MoveRoute('accept', 'Accept an offer that you received')
  accept(@Me() me: Caller, @Id() id: number): Promise<OfferDto> {
    return this.move('accept', id, me);
  }

  @MoveRoute('decline', 'Decline an offer that you received')
  decline(@Me() me: Caller, @Id() id: number): Promise<OfferDto> {
    return this.move('decline', id, me);
  }

  @MoveRoute('cancel', 'Take back your offer, or back out of an accepted one')
  cancel(@Me() me: Caller, @Id() id: number): Promise<OfferDto> {
    return this.move('cancel', id, me);
  }

  @MoveRoute('complete', 'Say that the trade took place in the game')
  complete(@Me() me: Caller, @Id() id: number): Promise<OfferDto> {
    return this.move('complete', id, me);
  }

  private async move(move: Move, id: number, { userId }: Caller): Promise<OfferDto> {
    await this.moves.make(move, id, userId);
    return this.offers.get(id, userId);
  }
}
