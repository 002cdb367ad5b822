// PostGraphile on the benchmark's own database. It is installed under .bench, and is no dependency of the project.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '#config';
import { type Connection, json } from './connection.js';
import { serve, type Served } from './processes.js';

const FOLDER = join(PACKAGE_ROOT, '.bench', 'postgraphile');
const NODE = join(FOLDER, 'node_modules/node/bin/node');
const MANIFEST = {
  private: true,
  dependencies: { postgraphile: '5.1.5', node: '22' },
  // This script fetches the Node.js binary.
  allowScripts: { node: true },
};
const CONFIG = `
  import { makePgService } from 'postgraphile/adaptors/pg';
  import { PostGraphileAmberPreset } from 'postgraphile/presets/amber';
  export default {
    extends: [PostGraphileAmberPreset],
    pgServices: [makePgService({ connectionString: process.env.DATABASE_URL, schemas: ['public'], pubsub: false })],
    disablePlugins: ['PgIndexBehaviorsPlugin'],
    grafserv: { host: '127.0.0.1', port: Number(process.env.PORT), graphiql: false },
  };`;

export function startPostGraphile(databaseUrl: string): Promise<Served> {
  mkdirSync(FOLDER, { recursive: true });
  if (!existsSync(NODE)) {
    writeFileSync(join(FOLDER, 'package.json'), JSON.stringify(MANIFEST));
    execFileSync('npm', ['install', '--no-audit', '--no-fund'], { cwd: FOLDER, stdio: ['ignore', 2, 2] });
  }
  writeFileSync(join(FOLDER, 'graphile.config.mjs'), CONFIG);
  return serve(
    pathToFileURL(join(FOLDER, 'node_modules/.bin/postgraphile')),
    [],
    { DATA_DIR: FOLDER, DATABASE_URL: databaseUrl, NODE_ENV: 'production', GRAPHILE_ENV: 'production' },
    join(FOLDER, 'postgraphile.log'),
    NODE,
  );
}

const AUTHOR = 'userByOwnerId { username profileByOwnerId { rowId avatar } }';
const POST = `id: rowId created body image imageWidth imageHeight imagePlaceholder imageAlt teamId likeCount commentCount
  ${AUTHOR} likesByPostId(condition: { ownerId: $viewer }) { nodes { rowId } }`;

/** Its own `totalCount` would count every post, so it reads the kept count as the others do. */
const postsBy = (order: string): string => `query ($viewer: BigInt!) {
  page: allPosts(first: 10, orderBy: [${order}_DESC, ROW_ID_DESC]) { nodes { ${POST} } }
  allRowCounts(condition: { tableName: "posts" }) { nodes { count } } }`;

/** The fields of our answers. They leave out the check for blocks and suspensions. */
export const QUERIES = {
  feed: postsBy('CREATED'),
  mostLiked: postsBy('LIKE_COUNT'),
  post: `query ($viewer: BigInt!, $post: BigInt!) { post: postByRowId(rowId: $post) { ${POST} } }`,
  comments: `query ($post: BigInt!) { post: postByRowId(rowId: $post) { commentCount
    page: commentsByPostId(first: 10, orderBy: [CREATED_DESC, ROW_ID_DESC]) { nodes { id: rowId created postId body ${AUTHOR} } } } }`,
};

export const ask = (connection: Connection, query: string, post: number): Promise<Buffer[]> =>
  connection.send(
    'POST',
    '/graphql',
    json({ query, variables: { viewer: connection.login?.user.pk, post } }),
  );

interface Found {
  id?: string;
  post?: Found;
  page?: { nodes: Found[] };
}

/** The ids of the rows in an answer. */
export function idsIn(answer: Buffer[]): number[] {
  const text = Buffer.concat(answer).toString();
  const { data, errors } = JSON.parse(text) as { data: Found; errors?: unknown };
  if (errors) throw new Error(`PostGraphile failed: ${text}`);
  const found = data.post ?? data;
  return (found.page?.nodes ?? [found]).map(({ id }) => Number(id));
}
