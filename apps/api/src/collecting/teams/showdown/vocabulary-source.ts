// Only `npm run generate` loads this. @pkmn/dex is too large for a server, which reads the little that is kept here.
import { Dex, type Move } from '@pkmn/dex';

/** Their damage ignores the type chart, though their data does not say so. */
const FIXED_DAMAGE =
  /^(Bide|Comeuppance|Counter|Endeavor|Final Gambit|Guardian of Alola|Metal Burst|Mirror Coat|Nature's Madness|Psywave|Ruination|Super Fang)$/;

const STAT_KEYS = {
  atk: 'attack',
  def: 'defense',
  spa: 'special_attack',
  spd: 'special_defense',
  spe: 'speed',
};

/** Leaves out what Showdown's community made up. */
const official = <Entry extends { isNonstandard?: string | null }>(entries: readonly Entry[]): Entry[] =>
  entries.filter(({ isNonstandard }) => isNonstandard !== 'CAP' && isNonstandard !== 'Custom');

const attackingType = ({ name, type, category, damage, ohko }: Move): string | null =>
  category === 'Status' || damage || ohko || FIXED_DAMAGE.test(name) ? null : type.toLowerCase();

const constant = (comment: string, declaration: string, value: object): string =>
  `/** ${comment} */\nexport const ${declaration} = ${JSON.stringify(value)};`;

export function vocabularySource(): string {
  const species = Dex.species.all().filter(({ num }) => num > 0);
  const items = official(Dex.items.all());
  return [
    "// Written by `npm run generate` from @pkmn/dex (MIT), which packages Pokémon Showdown's data.",
    constant(
      'Each species and form, with its national number.',
      'SPECIES_NUMBERS: Record<string, number>',
      Object.fromEntries(species.map(({ name, num }) => [name, num])),
    ),
    constant(
      "Each move, with its type if that decides the move's damage.",
      'ATTACKING_TYPES: Record<string, string | null>',
      Object.fromEntries(official(Dex.moves.all()).map((move) => [move.name, attackingType(move)])),
    ),
    constant(
      'Each nature, with the stat that it raises and the one that it lowers.',
      'NATURE_EFFECTS: Record<string, string[]>',
      Object.fromEntries(
        Dex.natures
          .all()
          .map(({ name, plus, minus }) => [name, plus && minus ? [STAT_KEYS[plus], STAT_KEYS[minus]] : []]),
      ),
    ),
    constant(
      'Each ability.',
      'ABILITY_NAMES: string[]',
      official(Dex.abilities.all()).map(({ name }) => name),
    ),
    constant(
      'Each item.',
      'ITEM_NAMES: string[]',
      items.map(({ name }) => name),
    ),
    constant(
      'Each Poké Ball.',
      'BALL_NAMES: string[]',
      items.flatMap(({ name, isPokeball }) => (isPokeball ? name : [])),
    ),
  ].join('\n\n');
}
