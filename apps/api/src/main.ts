#!/usr/bin/env node
import 'reflect-metadata';
import { HttpException } from '@nestjs/common';
import { Command } from 'commander';
import { OperatorError, VERSION } from '#config';
import { createAdminCommand } from './commands/create-admin.command.js';
import { demoCommand } from './commands/demo.command.js';
import { migrateCommand } from './commands/migrate.command.js';
import { pokedexCommand } from './commands/pokedex.command.js';
import { serveCommand } from './commands/serve.command.js';
import { setPasswordCommand } from './commands/set-password.command.js';

const program = new Command('pokebox')
  .description('The Pokébox backend. Settings come from the environment or .env; see docs/configuration.md.')
  .version(VERSION)
  .addCommand(serveCommand)
  .addCommand(migrateCommand)
  .addCommand(createAdminCommand)
  .addCommand(setPasswordCommand)
  .addCommand(demoCommand)
  .addCommand(pokedexCommand);

try {
  await program.parseAsync();
} catch (error) {
  const isSystemError = error instanceof Error && 'syscall' in error;
  const explainsItself = error instanceof OperatorError || error instanceof HttpException || isSystemError;
  console.error(explainsItself ? error.message : error instanceof Error ? error.stack : error);
  process.exitCode = 1;
}
