import { Check, Column, Entity, Index, Unique } from 'typeorm';
import { ParentColumn, Resource } from '#database';
import { User } from '../users/user.entity.js';

export const DEFAULT_ABOUT = 'Hello! I am a new trainer just starting my Pokémon adventure.';
export const MAX_LIST_SIZE = 5000;

@Entity('profiles')
@Unique('profiles_owner_unique', ['owner_id'])
@Index('profiles_by_created', ['created', 'id'])
@Index('profiles_by_size', { synchronize: false })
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

  @Column('integer', { array: true, default: '{}' })
  @Check('profiles_pokemon_is_set', 'is_id_set(pokemon)')
  pokemon!: number[];
}
