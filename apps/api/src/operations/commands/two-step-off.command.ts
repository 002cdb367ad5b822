import { TwoStepSetUpService } from '../../identity/two-step/index.js';
import { withServices } from './services.js';
import { withExistingSite } from './site.js';

export async function switchOffTwoStep(username: string): Promise<void> {
  const wasOn = await withExistingSite((site) =>
    withServices(site, (app) => app.get(TwoStepSetUpService).switchOffByName(username)),
  );
  console.log(wasOn ? `Switched off two-step login for ${username}.` : `${username} has no two-step login.`);
}
