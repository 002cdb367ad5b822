import assert from 'node:assert/strict';
import { drive, median, type Result } from './load.js';
import type { Scenario } from './scenarios.js';
import type { Site } from './site.js';
import { CONNECTIONS, type Target } from './target.js';

export interface Subject {
  target: Target;
  /** Undefined for a server that the benchmark did not start. */
  site?: Site;
}

/** The sites that the usual one is compared with. */
export interface Others {
  released?: Subject;
  larger?: Subject;
}

export interface Pace {
  rounds: number;
  seconds: number;
}

interface Lane {
  subject?: Subject;
  server: 'product' | 'floor';
  results: Result[];
}

const CHECKED_TURNS = 20;
const WARM_UP_SECONDS = 2;

/** Tokens differ by the second, and the floor's links have no cursor. A write's id and time are its own. */
const comparable = (chunks: Buffer[], { isWrite }: Scenario): unknown =>
  JSON.parse(Buffer.concat(chunks).toString(), (key, value: unknown) => {
    if (key.startsWith('access') || (isWrite && /^(id|created)/.test(key))) return typeof value;
    return key === 'next' && typeof value === 'string' ? value.replace(/&cursor=.*/, '') : value;
  });

async function check(scenario: Scenario, { target }: Subject, floorUrl?: string): Promise<void> {
  const caller = scenario.caller?.(target);
  const [product] = await target.connect(1, target.url, caller);
  const [floor] = floorUrl ? await target.connect(1, floorUrl, caller) : [];
  for (let turn = 0; product && turn < CHECKED_TURNS; turn++) {
    const answer = await scenario.run(product, target, turn);
    const text = Buffer.concat(answer).toString();
    assert(
      scenario.isRight(JSON.parse(text) as never, target, turn),
      `${scenario.name} gave a wrong answer: ${text}`,
    );
    if (floor)
      assert.deepEqual(
        comparable(answer, scenario),
        comparable(await scenario.run(floor, target, turn), scenario),
      );
  }
  await Promise.all([product?.close(), floor?.close()]);
}

export const HEADINGS = [
  'Scenario',
  'Per second',
  'p50 ms',
  'p99 ms',
  'MB',
  'Of floor',
  'Of released',
  'At 10×',
];

export const canRun = (scenario: Scenario, { target }: Subject): boolean =>
  scenario.isPossible?.(target) ?? true;

/** Drives the product, its floor and the other sites in turn, round after round. Each figure is a median over rounds. */
export async function measure(
  scenario: Scenario,
  usual: Subject,
  others: Others,
  pace: Pace,
): Promise<string[]> {
  const lane = (subject: Subject | undefined, server: 'product' | 'floor' = 'product'): Lane => ({
    subject: subject && canRun(scenario, subject) ? subject : undefined,
    server,
    results: [],
  });
  const [product, released, larger] = [lane(usual), lane(others.released), lane(others.larger)];
  const floor = lane(scenario.hasFloor && usual.site ? usual : undefined, 'floor');
  await check(scenario, usual, floor.subject?.site?.floor.url);
  for (const { subject } of [released, larger]) if (subject) await check(scenario, subject);

  for (let round = 0; round <= pace.rounds; round++) {
    for (const { subject, server, results } of [product, floor, released, larger]) {
      if (!subject) continue;
      const { target, site } = subject;
      const result = await drive({
        connections: await target.connect(CONNECTIONS, site?.[server].url, scenario.caller?.(target)),
        operation: (connection, turn) => scenario.run(connection, target, turn),
        until: round ? pace.seconds : WARM_UP_SECONDS,
        pid: site?.[server].pid,
      });
      // Round 0 is the warm-up.
      if (round) results.push(result);
    }
  }
  const of = (figure: keyof Result, digits = 0): string =>
    show(median(product.results.map((result) => result[figure])), digits);
  const { goals = {} } = scenario;
  return [
    ...[scenario.name, of('perSecond'), of('p50', 1), of('p99', 1), of('memory')],
    ...[
      ratio(product, floor, goals.floor),
      ratio(product, released, goals.released),
      ratio(larger, product, goals.larger),
    ],
  ];
}

function ratio(over: Lane, under: Lane, goal?: number): string {
  const ratios = over.results.map(
    ({ perSecond }, round) => perSecond / (under.results[round]?.perSecond ?? NaN),
  );
  const shown = show(100 * median(ratios), 0, '%');
  return shown && goal ? `${shown} (goal ${goal}%)` : shown;
}

export const show = (value: number, digits = 0, unit = ''): string =>
  Number.isNaN(value)
    ? ''
    : value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits }) + unit;
