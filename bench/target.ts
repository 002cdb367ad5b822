import { randomBytes } from 'node:crypto';
import type { PageOf, RowOf } from '#client';
import { Connection, formOf, json, type Login } from './connection.js';
import { type Followers, makeFollowers } from './followers.js';

export const CONNECTIONS = 16;
export const REFRESH = '/dj-rest-auth/token/refresh/';
const SAMPLED_PAGES = 10;
/** A numbered page any deeper could meet the limit on a statement's time. */
const DEEPEST_SAMPLED_ROW = 1_000_000;

/** A server under test, and what the scenarios need to know of its data. All of it is found out over HTTP. */
export class Target {
  readonly password = randomBytes(12).toString('hex');
  readonly logins: Login[] = [];
  /** Spread over the site, or over its newest million. */
  readonly posts: RowOf<'/posts'>[] = [];
  readonly traders: number[] = [];
  deepPage = '/posts/';
  /** The entries of a tracker in which every form and look is caught. Undefined on a server without trackers. */
  livingDex?: string;
  /** Undefined on a server without follows. */
  followers?: Followers;

  private constructor(readonly url: string) {}

  static async explore(url: string): Promise<Target> {
    const target = new Target(url);
    const visitor = new Connection(url);
    for (let index = 0; index < CONNECTIONS; index++) await target.register();
    for (const list of ['/posts', '/profiles'] as const) {
      const { count } = await visitor.json<PageOf<typeof list>>('GET', `${list}/`);
      for (let part = 0; part < SAMPLED_PAGES; part++) {
        const page = 1 + Math.floor((Math.min(count, DEEPEST_SAMPLED_ROW) / 100) * (part / SAMPLED_PAGES));
        const { results } = await visitor.json<PageOf<typeof list>>(
          'GET',
          `${list}/?ordering=-created&page_size=100&page=${page}`,
        );
        for (const row of results) {
          if ('body' in row) target.posts.push(row);
          else if (row.wanted?.length) target.traders.push(row.id);
        }
      }
    }
    if (!target.posts.length) throw new Error(`${url} has no posts to measure.`);
    target.deepPage = await visitor.pathOfPage('/posts/', 1000);
    const { paths } = await visitor.json<{ paths: object }>('GET', '/openapi.json');
    if ('/trackers' in paths) target.livingDex = await target.fillTracker();
    if ('/feed' in paths) target.followers = await makeFollowers(url, () => target.register());
    await visitor.close();
    return target;
  }

  private async register(): Promise<Login> {
    const visitor = new Connection(this.url);
    const username = `bench-${randomBytes(5).toString('hex')}`;
    const form = await formOf({ username, password1: this.password, password2: this.password });
    const login = await visitor.json<Login>('POST', '/dj-rest-auth/registration/', form);
    await visitor.close();
    this.logins.push(login);
    return login;
  }

  private async fillTracker(): Promise<string> {
    const [owner] = (await this.connect(1)) as [Connection];
    const tracker = { title: 'Living dex', dex: 'national', forms: 'all' };
    const { id } = await owner.json<{ id: number }>('POST', '/trackers/', json(tracker));
    const path = `/trackers/${id}/entries/`;
    const { results } = await owner.json<PageOf<'/trackers/{id}/entries'>>('GET', path);
    await owner.send('PATCH', path, json({ add: results.map(({ pokemon, look }) => ({ pokemon, look })) }));
    await owner.close();
    return path;
  }

  /** With fresh access tokens. `url` may be another server's on the same database. */
  async connect(count: number, url = this.url, caller?: Login): Promise<Connection[]> {
    const connections: Connection[] = [];
    const refresher = new Connection(this.url);
    for (let index = 0; index < count; index++) {
      const login = caller ?? this.logins[index % this.logins.length];
      if (!login) throw new Error('No account has been registered yet.');
      refresher.use(login);
      const { access } = await refresher.json<{ access: string }>('POST', REFRESH);
      const connection = new Connection(url, { ...login, access_token: access });
      await connection.open();
      connections.push(connection);
    }
    await refresher.close();
    return connections;
  }

  /** Deletes the benchmark's accounts, and with them all that it wrote. */
  async tidy(): Promise<void> {
    const payload = await formOf({ password: this.password });
    for (const connection of await this.connect(this.logins.length)) {
      await connection.send('DELETE', '/account/', payload).finally(() => connection.close());
    }
  }
}
