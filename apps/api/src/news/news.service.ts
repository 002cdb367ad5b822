import { Injectable } from '@nestjs/common';
import { Database, insertRow, updateRow } from '#database';
import { createdAt } from '#http';
import { Lister, type ListRequest, type Page } from '#listing';
import { Pictures } from '#media';
import type { NewsDto } from './news.dto.js';
import { News } from './news.entity.js';
import type { NewsInput } from './news.input.js';
import { newsListing } from './news.listing.js';

@Injectable()
export class NewsService {
  constructor(
    private readonly database: Database,
    private readonly lister: Lister,
    private readonly pictures: Pictures,
  ) {}

  list(request: ListRequest): Promise<Page<NewsDto>> {
    return this.lister.page(newsListing, request, (row: News) => this.present(row));
  }

  async get(id: number): Promise<NewsDto> {
    return this.present(await this.lister.one(newsListing, id));
  }

  async create(input: NewsInput): Promise<NewsDto> {
    const id = await this.pictures.attach(input.image, (image) =>
      this.database.write(({ manager }) => insertRow(manager, News, { ...input, image })),
    );
    return this.get(id);
  }

  async update(id: number, input: Partial<NewsInput>): Promise<NewsDto> {
    await this.pictures.attach(input.image, (image) =>
      this.database.write(({ manager }) => updateRow(manager, News, id, { ...input, image })),
    );
    return this.get(id);
  }

  async remove(id: number): Promise<void> {
    await this.pictures.releasing(() => this.database.write(({ manager }) => manager.delete(News, id)));
  }

  private present({ id, title, body, category, image, created }: News): NewsDto {
    return { id, title, body, category, image: this.pictures.url(image), ...createdAt(created) };
  }
}
