#!/usr/bin/env node
import 'reflect-metadata';
import { HttpException } from '@nestjs/common';
import { Command } from 'commander';
import { OperatorError, VERSION } from '#config';
import { backupCommand } from './commands/backup.command.js';
import { createAdminCommand } from './commands/create-admin.command.js';
import { demoCommand } from './commands/demo.command.js';
import { importDjangoCommand } from './commands/import-django.command.js';
import { migrateCommand } from './commands/migrate.command.js';
import { pokedexCommand } from './commands/pokedex.command.js';
import { restoreCommand } from './commands/restore.command.js';
import { serveCommand } from './commands/serve.command.js';
import { setPasswordCommand } from './commands/set-password.command.js';
import { tuneProcess } from './tune-process.js';

tuneProcess();

const program = new Command('pokebox')
  .description('The Pokébox backend. Settings come from the environment or .env; see docs/configuration.md.')
  .version(VERSION)
  .addCommand(serveCommand)
  .addCommand(migrateCommand)
  .addCommand(createAdminCommand)
  .addCommand(setPasswordCommand)
  .addCommand(demoCommand)
  .addCommand(pokedexCommand)
  .addCommand(importDjangoCommand)
  .addCommand(backupCommand)
  .addCommand(restoreCommand);

try {
  await program.parseAsync();
} catch (error) {
  const isSystemError = error instanceof Error && 'syscall' in error;
  const explainsItself = error instanceof OperatorError || error instanceof HttpException || isSystemError;
  console.error(explainsItself ? error.message : error instanceof Error ? error.stack : error);
  if (error instanceof HttpException && error.cause instanceof Error) console.error(error.cause.message);
  process.exitCode = 1;
}
