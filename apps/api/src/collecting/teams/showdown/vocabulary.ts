import { closest, distance } from 'fastest-levenshtein';
import { FieldProblem } from '#http';
import { keyOf, TYPES } from '../../pokedex/index.js';
import {
  ABILITY_NAMES,
  ATTACKING_TYPES,
  BALL_NAMES,
  ITEM_NAMES,
  NATURE_EFFECTS,
  SPECIES_NUMBERS,
} from './vocabulary.generated.js';

/** The names of one kind of thing, found whatever their case, accents and punctuation. */
class Vocabulary {
  private readonly byKey: Map<string, string>;

  constructor(
    private readonly kind: string,
    names: readonly string[],
  ) {
    this.byKey = new Map(names.map((name) => [keyOf(name), name]));
  }

  find(text: string): string | undefined {
    return this.byKey.get(keyOf(text));
  }

  /** As `find`, but an unknown name is a problem that suggests the nearest. */
  get(text: string): string {
    const name = this.find(text);
    if (!name) throw this.unknown(text);
    return name;
  }

  unknown(text: string): FieldProblem {
    const key = keyOf(text);
    const nearest = closest(key, [...this.byKey.keys()]);
    const isNear = distance(key, nearest) <= Math.ceil(key.length / 2);
    const suggestion = isNear ? ` Did you mean ${this.byKey.get(nearest)}?` : '';
    return new FieldProblem(`No ${this.kind} is called "${text}".${suggestion}`);
  }
}

/** In the order in which IVs choose among them. */
export const HIDDEN_POWER_TYPES = TYPES.filter((type) => type !== 'normal' && type !== 'fairy');

export const SPECIES = new Vocabulary('Pokémon', Object.keys(SPECIES_NUMBERS));
export const MOVES = new Vocabulary('move', Object.keys(ATTACKING_TYPES));
export const NATURES = new Vocabulary('nature', Object.keys(NATURE_EFFECTS));
export const ABILITIES = new Vocabulary('ability', ABILITY_NAMES);
export const ITEMS = new Vocabulary('item', ITEM_NAMES);
export const BALLS = new Vocabulary('Poké Ball', BALL_NAMES);
export const TERA_TYPES = new Vocabulary('Tera type', [...TYPES, 'stellar'].map(capitalised));
export const HIDDEN_POWERS = new Vocabulary('type of Hidden Power', HIDDEN_POWER_TYPES.map(capitalised));

/** A type as Showdown spells it. */
export function capitalised(type: string): string {
  return type.charAt(0).toUpperCase() + type.slice(1);
}
