import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { PASSWORD } from '../support/client.ts';
import { say } from '../support/events.ts';
import { freePort, ROOT } from '../support/processes.ts';
import { startSite, useSite } from '../support/site.ts';

const port = await freePort();
const origin = `http://localhost:${port}`;
const site = useSite({ CLIENT_ORIGINS: origin });
const open = useBrowser();

/** A page of another origin, which can import the built client. */
const IMPORTS = { imports: { 'openapi-fetch': '/node_modules/openapi-fetch/dist/index.mjs' } };
const app = createServer(({ url }, response) => {
  const isScript = /^\/(dist\/libs\/client\/src|node_modules\/openapi-fetch\/dist)\/[\w.-]+js$/.test(url);
  response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
  response.end(
    isScript ? readFileSync(ROOT + url) : `<script type="importmap">${JSON.stringify(IMPORTS)}</script>`,
  );
}).listen(port, 'localhost');
afterAll(() => void app.close());

test('EventSource and the typed client, on a client origin, resume after a restart that came before any event', async () => {
  const restarted = await startSite(site.env);
  const ash = await site.register();
  const page = await open(origin);
  // While the server is away, Chromium logs each refused connection.
  page.removeAllListeners('console');
  await page.evaluate(`(async () => {
    const { createClient } = await import('/dist/libs/client/src/index.js');
    const client = createClient({ baseUrl: '${restarted.url}' });
    await client.logIn('${ash.user.username}', '${PASSWORD}');
    window.heard = { source: [], client: [] };
    const source = new EventSource('${restarted.url}/events', { withCredentials: true });
    source.addEventListener('post', ({ data }) => heard.source.push(JSON.parse(data).body));
    await new Promise((resolve) => (source.onopen = resolve));
    await new Promise(async (onOpen) => {
      for await (const { data } of client.subscribe({ onOpen })) heard.client.push(data.body);
    });
  })()`);

  await restarted.stop();
  await say(ash, 'While away');
  await restarted.start({ ...site.env, PORT: restarted.server.port });
  await say(ash, 'Back');
  const both = ['While away', 'Back'];
  await expect.poll(() => page.evaluate('heard')).toEqual({ source: both, client: both });
});
