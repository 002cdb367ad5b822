const range = (from: number, to: number, step = 1): number[] =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);

export const TRAINERS = [
  {
    username: 'ash',
    hue: 0,
    profile: {
      about: 'From Pallet Town, and out to catch them all.',
      favorite: 'pikachu',
      pokemon: [...range(1, 30), ...range(31, 151, 3), ...range(152, 490, 9)],
      shiny: [12, 164],
      wanted: [37, 95, 120, 131, 133],
      for_trade: [7, 16, 55, 128],
    },
    posts: ['Pikachu still refuses to ride in its ball.', 'Eight badges! On to the Indigo Plateau.'],
  },
  {
    username: 'misty',
    hue: 195,
    profile: {
      about: 'Water types only, please.',
      favorite: 'starmie',
      pokemon: [7, 25, 54, 60, 116, 118, 120, 121, 130],
      shiny: [130],
      wanted: [7, 55],
      for_trade: [116, 120, 131],
    },
    posts: ['Morning at the Cerulean cape.', 'Psyduck let itself out again.\nIn the middle of a battle.'],
  },
  {
    username: 'brock',
    hue: 35,
    profile: {
      about: 'Breeder, cook, former gym leader.',
      favorite: 'onix',
      pokemon: [25, 37, 41, 74, 75, 95, 185],
      wanted: [128],
      for_trade: [37, 41, 95],
    },
    posts: ['The view from Mt. Moon was worth every Zubat.', 'Stew for twelve, and @ash ate it.'],
  },
  {
    username: 'serena',
    hue: 320,
    profile: {
      about: 'Filling the Kalos dex.',
      favorite: 'sylveon',
      pokemon: [25, 133, ...range(650, 700, 2)],
      wanted: [16],
      for_trade: [133, 666],
    },
    posts: ['Found a Flabébé on Route 4 🌸', 'Eevee evolved at last!'],
  },
];

/** By the trainer who shows it with their first post. */
export const TEAMS: Record<string, { title: string; paste: string }> = {
  misty: {
    title: 'Cerulean rain',
    paste: `Politoed @ Damp Rock
      Ability: Drizzle
      EVs: 252 HP / 252 Def / 4 SpD
      Bold Nature
      - Surf
      - Encore

      Gem (Starmie) @ Life Orb
      Ability: Natural Cure
      EVs: 252 SpA / 4 SpD / 252 Spe
      Timid Nature
      - Hydro Pump
      - Thunder
      - Ice Beam
      - Rapid Spin

      Kingdra @ Choice Specs
      Ability: Swift Swim
      EVs: 252 SpA / 4 SpD / 252 Spe
      Modest Nature
      - Surf
      - Draco Meteor
      - Hurricane

      Ludicolo @ Leftovers
      Ability: Rain Dish
      EVs: 252 HP / 252 SpA / 4 Spe
      Modest Nature
      - Giga Drain
      - Ice Beam

      Gyarados @ Sitrus Berry
      Ability: Intimidate
      EVs: 252 Atk / 4 Def / 252 Spe
      Jolly Nature
      - Waterfall
      - Dragon Dance
      - Earthquake

      Quagsire @ Rocky Helmet
      Ability: Water Absorb
      EVs: 252 HP / 252 Def / 4 SpD
      Impish Nature
      - Earthquake
      - Recover`,
  },
};

export const LATEST_POST = {
  hue: 170,
  body: 'A red Gyarados at the Lake of Rage! Thanks for the luck, @brock.',
};

export const COMMENTS = ['Well done!', 'I have to go there.', 'Trade you for it?'];

export const NEWS = [
  {
    category: 'Games',
    hue: 140,
    title: 'Spring tournament',
    body: 'Bring a team of six. Sign-ups close on Friday.',
  },
  {
    category: 'TCG',
    hue: 270,
    title: 'Swap meet this weekend',
    body: 'Tables open at ten. Sleeves are on us.',
  },
  {
    category: 'Anime',
    hue: 20,
    title: 'Season finale watch party',
    body: 'No spoilers in the diary until Monday.',
  },
] as const;

export const ANNOUNCEMENT = 'Welcome to Pokébox! Everything here is demo content.';

export const LANDSCAPE_ALT = 'A drawing of a pale sun over mountains and rolling hills.';

/** A landscape in one hue. */
export const landscape = (hue: number): string => `
  <svg xmlns="http://www.w3.org/2000/svg" width="900" height="600">
    <rect width="900" height="600" fill="hsl(${hue}, 70%, 85%)"/>
    <circle cx="${250 + hue}" cy="170" r="70" fill="#fff8d6"/>
    <path d="M0 430 190 220 370 400 560 260 900 470V600H0Z" fill="hsl(${hue}, 35%, 58%)"/>
    <path d="M0 500Q230 400 470 490T900 450V600H0Z" fill="hsl(${hue}, 40%, 36%)"/>
  </svg>`;
