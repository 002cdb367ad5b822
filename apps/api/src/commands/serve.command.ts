import type { INestApplicationContext } from '@nestjs/common';
import { Command } from 'commander';
import { OperatorError, type Settings } from '#config';
import { withLock } from '#database';
import { FieldErrors } from '#http';
import { AdminsService } from '../accounts/admins.service.js';
import { serveMetrics } from '../server/metrics.js';
import { startServer } from '../server/server.js';
import { stopSignal, withServices, withSite } from './site.js';

export const serveCommand = new Command('serve')
  .description('migrate, then serve the API')
  .action(async () => {
    const stopped = stopSignal();
    await withSite(
      async (site) => {
        const hasStaff = await withServices(site, (app) =>
          withLock(site.databaseUrl, 'pokebox start', () => prepare(app, site.settings)),
        );
        const { metrics } = site.settings;
        const stopMetrics = metrics && (await serveMetrics(metrics.port, metrics.host));
        try {
          const stop = await startServer(site);
          console.log(welcome(site.settings, hasStaff));
          await stopped;
          await stop();
        } finally {
          stopMetrics?.();
        }
      },
      { heedsSignals: true },
    );
  });

/** What must happen once, however many instances start together. Returns whether the site has staff. */
async function prepare(app: INestApplicationContext, { admin }: Settings): Promise<boolean> {
  const admins = app.get(AdminsService);
  try {
    if (admin) await admins.createIfNameIsFree(admin.username, admin.password);
  } catch (error) {
    if (!(error instanceof FieldErrors)) throw error;
    const faults = Object.entries(error.fields).map(
      ([field, [message]]) => `ADMIN_${field.toUpperCase()}: ${message}`,
    );
    throw new OperatorError(faults.join(' '));
  }
  return admins.exist();
}

function welcome({ publicUrl }: Settings, hasStaff: boolean): string {
  const command = process.env.npm_lifecycle_event === 'start' ? 'npm run -s pokebox --' : 'npx pokebox';
  return [
    'Pokébox is ready.',
    `  API      ${publicUrl}/`,
    `  Docs     ${publicUrl}/docs`,
    `  Staff    ${publicUrl}/admin/`,
    ...(hasStaff ? [] : [`There is no admin yet. Make one with: ${command} create-admin NAME`]),
  ].join('\n');
}
