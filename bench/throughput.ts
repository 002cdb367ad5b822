import assert from 'node:assert/strict';
import { drive, median, type Result } from './load.js';
import type { Scenario } from './scenarios.js';
import type { Site } from './site.js';
import { CONNECTIONS, type Target } from './target.js';

export interface Subject {
  target: Target;
  /** Undefined for a server that the benchmark did not start. */
  site?: Site;
  isReleased?: boolean;
}

export interface Pace {
  rounds: number;
  seconds: number;
}

const CHECKED_TURNS = 20;
const WARM_UP_SECONDS = 3;

/** Tokens differ by the second, and the floor's links have no cursor. */
const comparable = (chunks: Buffer[]): unknown =>
  JSON.parse(Buffer.concat(chunks).toString(), (key, value: unknown) =>
    key.startsWith('access')
      ? typeof value
      : key === 'next' && typeof value === 'string'
        ? value.replace(/&cursor=.*/, '')
        : value,
  );

async function check(scenario: Scenario, { target, site }: Subject): Promise<void> {
  const [product] = await target.connect(1, target.url, scenario.caller?.(target));
  const [floor] = scenario.hasFloor && site ? await target.connect(1, site.floor.url) : [];
  for (let turn = 0; product && turn < CHECKED_TURNS; turn++) {
    const answer = await scenario.run(product, target, turn);
    const text = Buffer.concat(answer).toString();
    assert(
      scenario.isRight(JSON.parse(text) as never, target, turn),
      `${scenario.name} gave a wrong answer: ${text}`,
    );
    if (floor) assert.deepEqual(comparable(answer), comparable(await scenario.run(floor, target, turn)));
  }
  await Promise.all([product?.close(), floor?.close()]);
}

export const HEADINGS = ['Scenario', 'Per second', 'p50 ms', 'p99 ms', 'MB', 'Floor', 'Of floor'];

/** Drives the product, its floor and the other site in turn, round after round. Each figure is a median over rounds. */
export async function measure(
  scenario: Scenario,
  small: Subject,
  other: Subject | undefined,
  pace: Pace,
): Promise<string[]> {
  const lane =
    ({ target, site }: Subject, server: 'product' | 'floor') =>
    async (seconds: number): Promise<Result> =>
      drive({
        connections: await target.connect(CONNECTIONS, site?.[server].url, scenario.caller?.(target)),
        operation: (connection, turn) => scenario.run(connection, target, turn),
        until: seconds,
        pid: site?.[server].pid,
      });
  const lanes = [
    lane(small, 'product'),
    scenario.hasFloor && small.site && lane(small, 'floor'),
    other && lane(other, 'product'),
  ];
  for (const subject of [small, other]) if (subject) await check(scenario, subject);

  const [product = [], floor = [], beside = []] = lanes.map((): Result[] => []);
  for (let round = 0; round <= pace.rounds; round++) {
    for (const [index, run] of lanes.entries()) {
      const result = run && (await run(round ? pace.seconds : WARM_UP_SECONDS));
      // Round 0 is the warm-up.
      if (result && round > 0) [product, floor, beside][index]?.push(result);
    }
  }
  const of = (results: Result[], figure: keyof Result, digits = 0): string =>
    show(median(results.map((result) => result[figure])), digits);
  const ratio = (over: Result[], under: Result[]): string =>
    show(
      100 * median(over.map((result, round) => result.perSecond / (under[round]?.perSecond ?? NaN))),
      0,
      '%',
    );
  return [
    ...[
      scenario.name,
      of(product, 'perSecond'),
      of(product, 'p50', 1),
      of(product, 'p99', 1),
      of(product, 'memory'),
    ],
    ...[of(floor, 'perSecond'), ratio(product, floor), of(beside, 'perSecond')],
    other?.isReleased ? ratio(product, beside) : ratio(beside, product),
  ];
}

export const show = (value: number, digits = 0, unit = ''): string =>
  Number.isNaN(value)
    ? ''
    : value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits }) + unit;
