import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { expect, onTestFinished } from 'vitest';
import { answers, freePort, query } from '../support/processes.ts';

const BIN = '/usr/lib/postgresql/15/bin';
const NOBODY = 65534;
const USER = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};

const optionsIn = (folder) => ({ ...USER, cwd: folder, stdio: 'ignore' });

function fillFolder(program, args) {
  const folder = mkdtempSync(`${tmpdir()}/pokebox-pg15-`);
  if (USER.uid) chownSync(folder, NOBODY, NOBODY);
  execFileSync(
    `${BIN}/${program}`,
    ['-D', folder, '-U', 'postgres', '--no-sync', ...args],
    optionsIn(folder),
  );
  return folder;
}

/** Debian's PostgreSQL 15, in the C locale, for the running test. Sites get a role that is no superuser. */
export async function startPostgres15(configure?) {
  const folder = fillFolder('initdb', ['-E', 'UTF8', '--locale=C']);
  configure?.(folder);
  if (USER.uid) execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, folder]);
  const postgres = await serveFolder(folder);
  await postgres.sql('CREATE ROLE site LOGIN CREATEDB');
  return postgres;
}

/** A streaming standby, for the running test. */
export function startStandbyOf({ port }) {
  return serveFolder(fillFolder('pg_basebackup', ['-h', '127.0.0.1', '-p', port, '-R', '--checkpoint=fast']));
}

async function serveFolder(folder) {
  const port = await freePort();
  const superuser = `postgres://postgres@127.0.0.1:${port}/postgres`;
  let server;
  let exited;
  let frozen = [];
  const signalFrozen = (signal) => {
    for (const pid of frozen) process.kill(pid, signal);
  };
  const postgres = {
    folder,
    port,
    host: `127.0.0.1:${port}`,
    url: `postgres://site@127.0.0.1:${port}/postgres`,
    sql: (text) => query(superuser, text),
    async start({ asStandby = false } = {}) {
      if (asStandby) writeFileSync(`${folder}/standby.signal`, '', { mode: 0o666 });
      if (asStandby && USER.uid) chownSync(`${folder}/standby.signal`, NOBODY, NOBODY);
      server = spawn(
        `${BIN}/postgres`,
        ['-D', folder, '-p', port, '-k', '', '-h', '127.0.0.1', '-F'],
        optionsIn(folder),
      );
      exited = once(server, 'exit');
      await expect.poll(() => answers(superuser)).toBe(true);
    },
    /** SIGQUIT stops it without a checkpoint, as a crash would. */
    stop: () => (postgres.thaw(), server.kill('SIGQUIT'), exited),
    async set(name, value) {
      await postgres.sql(`ALTER SYSTEM SET ${name} = '${value}'`);
      await postgres.sql('SELECT pg_reload_conf()');
    },
    promote: () => postgres.sql('SELECT pg_promote()'),
    /** Its connections stay open and say nothing, as if its machine had vanished. */
    freeze() {
      server.kill('SIGSTOP');
      const children = readFileSync(`/proc/${server.pid}/task/${server.pid}/children`, 'utf8');
      frozen = [...children.match(/\d+/g).map(Number), server.pid];
      signalFrozen('SIGSTOP');
    },
    thaw() {
      signalFrozen('SIGCONT');
      frozen = [];
    },
  };
  onTestFinished(() => postgres.stop().then(() => rmSync(folder, { recursive: true })));
  await postgres.start();
  return postgres;
}
