import { applyDecorators } from '@nestjs/common';
import { Column, ForeignKey, PrimaryGeneratedColumn } from 'typeorm';
import type { Entity } from './sql.js';

export const IdColumn = (): PropertyDecorator =>
  PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'BY DEFAULT' });

/** The id of a row that this one belongs to, and is deleted with. */
export const ParentColumn = (
  parent: Entity,
  constraint: string,
  { nullable = false } = {},
): PropertyDecorator =>
  applyDecorators(
    Column('bigint', { nullable }),
    ForeignKey(() => parent, { name: constraint, onDelete: 'CASCADE' }),
  );

/** The columns that every resource starts with. */
export abstract class Resource {
  @IdColumn()
  id!: number;

  /** In milliseconds, so that it survives the trip through a JavaScript Date into a cursor. */
  @Column('timestamp with time zone', { precision: 3, default: () => 'now()' })
  created!: Date;
}
