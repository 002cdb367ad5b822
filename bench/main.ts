import 'reflect-metadata';
import { cpus, totalmem } from 'node:os';
import { Command } from 'commander';
import { measureHeifUploads } from './heif-uploads.js';
import { FEED, LIVING_DEX, READS, type Scenario, WRITES } from './scenarios.js';
import { type Site, startReleasedSite, startSite } from './site.js';
import { measureStreams } from './streams.js';
import { Target } from './target.js';
import { canRun, HEADINGS, measure, type Others, type Subject } from './throughput.js';
import { measureUploads, soak } from './uploads.js';

const options = new Command('bench')
  .option(
    '--url <url>',
    'measure this running server, which needs RATE_LIMITS=off; it gets accounts and posts for the while',
  )
  .option('--posts <count>', 'the size of the smaller site', Number, 100_000)
  .option('--released', 'compare only with the released commit, and not with a site ten times the size')
  .option('--alone', 'compare only with the floor')
  .option('--workers <count>', "of today's code", Number, 1)
  .option('--rounds <count>', 'after the warm-up', Number, 11)
  .option(
    '--seconds <count>',
    "of each round; many short ones even out a machine's changes of speed",
    Number,
    0.5,
  )
  .option(
    '--only <pattern>',
    'the scenarios whose names match; "uploads", "heic|avif" or "streams" for those',
    '',
  )
  .option('--soak <minutes>', 'end with a soak', Number, 0)
  .parse()
  .opts<{
    url?: string;
    released?: boolean;
    alone?: boolean;
    workers: number;
    posts: number;
    rounds: number;
    seconds: number;
    only: string;
    soak: number;
  }>();

const isChosen = (name: string): boolean => new RegExp(options.only, 'i').test(name);
const printRow = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

function printHeadings(headings: string[]): void {
  console.log();
  printRow(headings);
  printRow(headings.map(() => '---'));
}

async function run(small: Subject, others: Others = {}): Promise<void> {
  console.log(
    `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GB, Node.js ${process.version}`,
  );
  printHeadings(HEADINGS);
  const rates = new Map<Scenario, number>();
  for (const scenario of [...READS, ...WRITES]) {
    if (!isChosen(scenario.name) || !canRun(scenario, small)) continue;
    const row = await measure(scenario, small, others, options);
    rates.set(scenario, Number(row[1]?.replaceAll(',', '')));
    printRow(row);
  }
  printHeadings(['Measure', 'Result']);
  const pages = (rates.get(FEED) ?? NaN) / (rates.get(LIVING_DEX) ?? NaN);
  if (pages) printRow([LIVING_DEX.name, `costs as much as ${pages.toFixed(1)} feed pages`]);
  if (isChosen('uploads')) for await (const row of measureUploads(small, options)) printRow(row);
  if (isChosen('streams') && small.site)
    for await (const row of measureStreams(small.site, small.target)) printRow(row);
  for await (const row of measureHeifUploads(small, isChosen)) printRow(row);
  if (options.soak) printRow(await soak(others.larger ?? small, options.soak));
}

const sites: Site[] = [];
const stopSites = (): Promise<unknown> => Promise.all(sites.splice(0).map((site) => site.stop()));
process.once('SIGINT', () => void stopSites().finally(() => process.exit(130)));

async function explored(site: Site): Promise<Subject> {
  sites.push(site);
  return { site, target: await Target.explore(site.product.url) };
}

if (options.url) {
  const target = await Target.explore(new URL(options.url).origin);
  await run({ target }).finally(() => target.tidy());
} else {
  try {
    const { posts, released, alone, workers } = options;
    await run(await explored(await startSite(posts, workers)), {
      released: alone ? undefined : await explored(await startReleasedSite(posts)),
      larger: alone || released ? undefined : await explored(await startSite(posts * 10, workers)),
    });
  } finally {
    await stopSites();
  }
}
