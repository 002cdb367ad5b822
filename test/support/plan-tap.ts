import { once } from 'node:events';
import { connect, createServer } from 'node:net';

const NOTICE = 'N'.charCodeAt(0);

/** Has PostgreSQL send the executed plan of every statement as a notice. */
export const explainEverything = (database, format = 'json') =>
  Object.entries({
    session_preload_libraries: 'auto_explain',
    'auto_explain.log_min_duration': 0,
    'auto_explain.log_analyze': 'on',
    'auto_explain.log_level': 'notice',
    'auto_explain.log_format': format,
  })
    .map(([name, value]) => `ALTER DATABASE ${database} SET ${name} = '${value}'`)
    .join('; ');

/** Stands between a site and its database, and collects those notices. */
export async function tapPlans(databaseUrl) {
  const url = new URL(databaseUrl);
  const { port, hostname } = url;
  const plans = [];
  const proxy = createServer((site) => {
    const database = connect(Number(port), hostname);
    let pending = Buffer.alloc(0);
    database.on('data', (chunk) => {
      pending = Buffer.concat([pending, chunk]);
      while (pending.length >= 5 && pending.length > pending.readUInt32BE(1)) {
        const end = pending.readUInt32BE(1) + 1;
        const plan = pending[0] === NOTICE && /plan:\n([^\0]*)/.exec(pending.toString('utf8', 5, end));
        if (plan) plans.push(plan[1]);
        pending = pending.subarray(end);
      }
    });
    for (const [from, to] of [
      [site, database],
      [database, site],
    ])
      from
        .setNoDelay()
        .on('error', () => to.destroy())
        .pipe(to);
  });
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  url.port = proxy.address().port;
  return { url: url.href, plans };
}
