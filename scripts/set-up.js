// Installs and builds, each only when what it depends on has changed.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function runIfStale(stampFile, inputs, npmArguments) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  const stamp = hash.digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  // Standard input and output are left to the command that follows.
  execFileSync('npm', npmArguments, { stdio: ['ignore', 2, 2] });
  writeFileSync(stampFile, stamp);
}

const sources = ['apps', 'libs', 'migrations', 'bench', 'tsconfig.json', 'package-lock.json'];
runIfStale('node_modules/.stamp', ['package-lock.json'], ['ci', '--include=dev', '--ignore-scripts']);
runIfStale('dist/.stamp', sources, ['run', 'build']);
