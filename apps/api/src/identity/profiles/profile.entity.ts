import { applyDecorators } from '@nestjs/common';
import { Check, Column, Entity, Index, Unique } from 'typeorm';
import { ParentColumn, Resource } from '#database';
import { User } from '../accounts/index.js';

export const DEFAULT_ABOUT = 'Hello! I am a new trainer just starting my Pokémon adventure.';
export const MAX_LIST_SIZE = 5000;
export const LISTS = ['pokemon', 'shiny', 'wanted', 'for_trade'] as const;
export type List = (typeof LISTS)[number];

/** Sorted, distinct, positive ids. */
const ListColumn = (list: List): PropertyDecorator =>
  applyDecorators(
    Column('integer', { array: true, default: '{}' }),
    Check(`profiles_${list}_is_set`, `is_id_set(${list})`),
  );

@Entity('profiles')
@Unique('profiles_owner_unique', ['owner_id'])
@Index('profiles_by_created', ['created', 'id'])
@Index('profiles_by_size', ['col_size', 'created', 'id'])
@Index('profiles_with_pokemon', { synchronize: false })
@Index('profiles_with_wanted', { synchronize: false })
@Index('profiles_with_for_trade', { synchronize: false })
export class Profile extends Resource {
  @ParentColumn(User, 'profiles_owner')
  owner_id!: number;

  /** Null for the default one. */
  @Column('text', { nullable: true })
  avatar!: string | null;

  @Column('text')
  about!: string;

  @Column('text', { default: '' })
  favorite!: string;

  @ListColumn('pokemon')
  pokemon!: number[];

  /** Kept by a trigger, as is `pokemon_json`. Working them out from a long list would be most of a page's cost. */
  @Column('integer', { default: 0 })
  col_size!: number;

  @Column('text', { default: '[]' })
  pokemon_json!: string;

  @ListColumn('shiny')
  shiny!: number[];

  @ListColumn('wanted')
  wanted!: number[];

  @ListColumn('for_trade')
  for_trade!: number[];

  /** It is not derived from the offers, which go when the other party leaves. */
  @Column('integer', { default: 0 })
  trade_count!: number;
}
