import 'reflect-metadata';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import * as nest from '@nestjs/common';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import { map, of } from 'rxjs';
import { DataSource } from 'typeorm';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { Allow } from '#access';
import { Database } from '#database';
import { streamed } from '#http';
import { AppModule } from '../../dist/apps/api/src/app.module.js';
import { User } from '../../dist/apps/api/src/identity/accounts/user.entity.js';
import { ReadinessService } from '../../dist/apps/api/src/operations/health/readiness.service.js';
import { Client, form, PASSWORD, picture } from '../support/client.ts';
import { otherVersions } from '../support/other-versions.ts';
import { scratchFolder } from '../support/site.ts';

const DATA_DIR = scratchFolder();
const isPostgresRunning = () => existsSync(join(DATA_DIR, 'postgres/postmaster.pid'));
beforeAll(() => {
  for (const [name, value] of Object.entries({ DATA_DIR, DATABASE_URL: '', LOG_LEVEL: 'silent' }))
    vi.stubEnv(name, value);
});

/** Tests are not compiled with decorators, so they are applied by hand. */
function route(controller, name, decorators, parameters = []) {
  parameters.forEach((decorator, index) => decorator(controller.prototype, name, index));
  Reflect.decorate([Allow('anyone'), ...decorators], controller.prototype, name, {
    ...Object.getOwnPropertyDescriptor(controller.prototype, name),
  });
}

class TrialController {
  constructor(users) {
    this.users = users;
  }
  echo(word, query) {
    return { word, query };
  }
  async count() {
    return { users: await this.users.count() };
  }
  events() {
    return of({ data: 'one' }, { data: 'two' });
  }
  download(sent) {
    const source = new PassThrough();
    if (sent) source.write(sent);
    setTimeout(() => source.destroy(new Error('The source broke.')), 20);
    return streamed(source, { type: 'text/plain' });
  }
}
const wrap = { intercept: (_, next) => next.handle().pipe(map((inner) => ({ inner }))) };
nest.Controller('trial')(TrialController);
InjectRepository(User)(TrialController, undefined, 0);
route(
  TrialController,
  'echo',
  [nest.Get('echo/:word'), nest.UseInterceptors(wrap)],
  [nest.Param('word'), nest.Query()],
);
route(TrialController, 'count', [nest.Get('count')]);
route(TrialController, 'events', [nest.Sse('events')]);
route(TrialController, 'download', [nest.Get('download')], [nest.Query('sent')]);

test('AppModule compiles by itself on a new embedded database, with one pool, and stops it when closed', async () => {
  const module = await Test.createTestingModule({ imports: [AppModule] }).compile();
  expect(module.get(Database).dataSource).toBe(module.get(DataSource));
  expect(await module.get(DataSource).getRepository(User).count()).toBe(0);
  expect(isPostgresRunning()).toBe(true);
  await module.close();
  expect(isPostgresRunning()).toBe(false);
});

test.for(['Body', 'RawBody', 'UploadedFile', 'UploadedFiles'])('@%s() stops the start', async (habit) => {
  class HabitController {
    create() {}
  }
  nest.Controller('habit')(HabitController);
  route(HabitController, 'create', [nest.Post()], [nest[habit]()]);
  await expect(
    Test.createTestingModule({ imports: [AppModule], controllers: [HabitController] }).compile(),
  ).rejects.toThrow(new RegExp(`^HabitController.create cannot use @${habit}\\(\\).* Use @Input.*$`));
  expect(isPostgresRunning()).toBe(false);
});

describe('on a stock Fastify adapter', () => {
  const readiness = { overridden: true };
  let app;
  let site;
  beforeAll(async () => {
    const module = await Test.createTestingModule({
      imports: [AppModule, TypeOrmModule.forFeature([User])],
      controllers: [TrialController],
    })
      .overrideProvider(ReadinessService)
      .useValue(readiness)
      .compile();
    app = module.createNestApplication(new FastifyAdapter());
    await app.listen(0, '127.0.0.1');
    site = new Client(await app.getUrl());
    // Its trial routes are not in the API's description.
    otherVersions.add(site.url);
  });
  afterAll(async () => {
    await app.close();
    expect(isPostgresRunning()).toBe(false);
  });

  test('a provider can be overridden', () => expect(app.get(ReadinessService)).toBe(readiness));

  test('the API answers, with its bodies, errors and spellings of a path', async () => {
    const trainer = await site.register();
    const post = await trainer.create('/posts/', form({ body: 'Hi', image: picture('sprite.png') }));
    expect((await site.read(`/api/v1/posts/${post.id}/`)).body).toBe('Hi');
    expect((await site.read('/api/v1/pokemon/?page_size=1')).next).toContain('/api/v1/pokemon/?');
    expect((await site.post('/posts', {})).body).toEqual({ detail: 'Log in first.' });
    expect((await site.put('/likes/1/')).status).toBe(405);
    expect(await site.read('/trial/count')).toEqual({ users: 1 });
  });

  test('requests can be injected', async () => {
    const payload = { username: 'injected', password1: PASSWORD, password2: PASSWORD };
    const answer = await app.inject({ method: 'POST', url: '/dj-rest-auth/registration/', payload });
    expect(answer.json()).toMatchObject({ user: { username: 'injected' } });
  });

  test('@Param, @Query and interceptors work', async () => {
    expect(await site.read('/trial/echo/Zoé?a=1&a=2&b=c/')).toEqual({
      inner: { word: 'Zoé', query: { a: ['1', '2'], b: 'c/' } },
    });
  });

  test('@Sse streams, with the headers of every answer', async () => {
    const answer = await fetch(`${site.url}/trial/events`, { headers: { origin: 'http://localhost:3000' } });
    const { headers } = answer;
    expect(await answer.text()).toMatch(/data: one\n.*data: two\n/s);
    expect(headers.get('access-control-allow-origin')).toBe('http://localhost:3000');
    expect(headers.has('x-request-id')).toBe(true);
  });

  test.for(['', 'half'])('a download that fails after "%s" cuts the connection', async (sent) => {
    await expect(site.get(`/trial/download?sent=${sent}`)).rejects.toThrow(/fetch failed|terminated/);
  });
});
