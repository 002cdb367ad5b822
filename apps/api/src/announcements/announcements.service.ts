import { Injectable } from '@nestjs/common';
import { Database, insertRow, updateRow } from '#database';
import { createdAt } from '#http';
import { Lister, type ListRequest, type Page } from '#listing';
import type { AnnouncementDto } from './announcement.dto.js';
import { Announcement } from './announcement.entity.js';
import type { AnnouncementInput } from './announcement.input.js';
import { announcementListing } from './announcement.listing.js';

@Injectable()
export class AnnouncementsService {
  constructor(
    private readonly database: Database,
    private readonly lister: Lister,
  ) {}

  list(request: ListRequest): Promise<Page<AnnouncementDto>> {
    return this.lister.page(announcementListing, request, (row: Announcement) => this.present(row));
  }

  async get(id: number): Promise<AnnouncementDto> {
    return this.present(await this.lister.one(announcementListing, id));
  }

  async create(input: AnnouncementInput): Promise<AnnouncementDto> {
    return this.get(await this.database.write(({ manager }) => insertRow(manager, Announcement, input)));
  }

  async update(id: number, input: Partial<AnnouncementInput>): Promise<AnnouncementDto> {
    await this.database.write(({ manager }) => updateRow(manager, Announcement, id, input));
    return this.get(id);
  }

  async remove(id: number): Promise<void> {
    await this.database.write(({ manager }) => manager.delete(Announcement, id));
  }

  private present(row: Announcement): AnnouncementDto {
    return { id: row.id, body: row.body, ...createdAt(row.created) };
  }
}
