import { Column } from 'typeorm';
import { Resource } from '#database';

const MAX_MEASURING_TRIES = 3;

/** The rows that wait to be measured. Each table has a partial index on this, so finding none costs nothing. */
export const UNMEASURED = `image IS NOT NULL AND image_width IS NULL AND coalesce(image_failures, 0) < ${MAX_MEASURING_TRIES}`;

/** What callers see of a picture. */
export const IMAGE_COLUMNS = [
  'image',
  'image_width',
  'image_height',
  'image_placeholder',
  'image_alt',
] as const;

export type ImageColumns = Pick<PicturedResource, (typeof IMAGE_COLUMNS)[number]>;

/** What a write sets. Whatever is undefined stays as it is. */
export type ImageValues = { image: string | null | undefined } & Partial<
  Omit<PicturedResource, keyof Resource | 'image'>
>;

/** A resource whose `picture` is declared as `isDescribed`. The details are in its own row, to spare lists a join. */
export abstract class PicturedResource extends Resource {
  @Column('text', { nullable: true })
  image!: string | null;

  @Column('smallint', { nullable: true })
  image_width!: number | null;

  @Column('smallint', { nullable: true })
  image_height!: number | null;

  @Column('text', { nullable: true })
  image_placeholder!: string | null;

  @Column('text', { nullable: true })
  image_alt!: string | null;

  /** How often measuring the stored file has failed. */
  @Column('smallint', { nullable: true })
  image_failures!: number | null;
}
