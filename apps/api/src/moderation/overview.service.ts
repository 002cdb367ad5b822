import { Injectable } from '@nestjs/common';
import { Database, keptCount, sql } from '#database';
import { found } from '#http';
import type { CollectedDto, DayDto, OverviewDto, TotalsDto } from './overview.dto.js';

const SAMPLE_SIZE = 5000;

@Injectable()
export class OverviewService {
  constructor(private readonly database: Database) {}

  async get(): Promise<OverviewDto> {
    const [row] = await this.database.rows<TotalsDto>(sql`
      SELECT ${keptCount('profiles')} AS trainers, ${keptCount('posts')} AS posts, ${keptCount('comments')} AS comments,
        ${keptCount('likes')} AS likes, (SELECT count(*)::int FROM reports WHERE status = 'open') AS open_reports`);
    const totals = found(row);
    return { totals, days: await this.days(), most_collected: await this.mostCollected(totals.trainers) };
  }

  private days(): Promise<DayDto[]> {
    const thatDay = sql`created >= day AND created < day + interval '1 day'`;
    return this.database.rows<DayDto>(sql`
      SELECT to_char(day, 'YYYY-MM-DD') AS date,
        (SELECT count(*)::int FROM profiles WHERE ${thatDay}) AS sign_ups, (SELECT count(*)::int FROM posts WHERE ${thatDay}) AS posts
      FROM generate_series((current_date - 29)::timestamptz, now(), '1 day') day ORDER BY day`);
  }

  private mostCollected(trainers: number): Promise<CollectedDto[]> {
    const percent = Math.min(100, (SAMPLE_SIZE / trainers) * 100);
    return this.database.rowsPlannedAfresh<CollectedDto>(sql`
      WITH sampled AS (
        SELECT id, count(*) FROM (SELECT unnest(pokemon) AS id FROM profiles TABLESAMPLE BERNOULLI (${percent}) REPEATABLE (0)) ids GROUP BY id
      ), top AS (SELECT id, name, display_name FROM sampled JOIN pokemon USING (id) ORDER BY count DESC, id LIMIT 10)
      SELECT *, (SELECT count(*)::int FROM profiles WHERE pokemon @> ARRAY[top.id]) AS trainer_count
      FROM top ORDER BY trainer_count DESC, id`);
  }
}
