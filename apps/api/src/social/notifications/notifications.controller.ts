import { Controller, Get, Patch, Post } from '@nestjs/common';
import { Allow, type Caller, Me } from '#access';
import { Answers, Input } from '#http';
import { Limit } from '#limits';
import { AnswersPage, ListQuery, type ListRequest, type Page } from '#listing';
import { NotificationDto, NotificationSettingsDto, UnreadDto } from './notification.dto.js';
import { NotificationSettingsInput, ReadInput } from './notification.input.js';
import { notificationListing } from './notification.listing.js';
import { NotificationsService } from './notifications.service.js';
import { NotificationSettingsService } from './settings.service.js';

@Controller('notifications')
export class NotificationsController {
  constructor(
    private readonly notifications: NotificationsService,
    private readonly settings: NotificationSettingsService,
  ) {}

  @Get()
  @Allow('trainer')
  @AnswersPage('List your notifications', notificationListing, NotificationDto)
  list(@Me() me: Caller, @ListQuery() request: ListRequest): Promise<Page<NotificationDto>> {
    return this.notifications.list(me.userId, request);
  }

  @Get('unread')
  @Allow('trainer')
  @Answers('Count your unread notifications', UnreadDto)
  unread(@Me() me: Caller): Promise<UnreadDto> {
    return this.notifications.unread(me.userId);
  }

  @Post('read')
  @Allow('trainer')
  @Limit('notifications')
  @Answers('Mark some or all of your notifications as read, and count the rest', UnreadDto)
  read(@Me() me: Caller, @Input(ReadInput) { ids }: ReadInput): Promise<UnreadDto> {
    return this.notifications.markRead(me.userId, ids);
  }

  @Get('settings')
  @Allow('trainer')
  @Answers('See which kinds you get', NotificationSettingsDto)
  getSettings(@Me() me: Caller): Promise<NotificationSettingsDto> {
    return this.settings.get(me.userId);
  }

  @Patch('settings')
  @Allow('trainer')
  @Limit('notifications')
  @Answers('Switch kinds on or off', NotificationSettingsDto)
  updateSettings(
    @Me() me: Caller,
    @Input(NotificationSettingsInput) input: NotificationSettingsInput,
  ): Promise<NotificationSettingsDto> {
    return this.settings.update(me.userId, input);
  }
}
