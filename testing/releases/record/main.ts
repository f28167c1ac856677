// Records this checkout as a release: node scripts/bootstrap.mjs testing/releases/record/main.ts 2
import { existsSync } from 'node:fs';
import { deployToSandbox } from '#cli/sandbox-deployment.ts';
import { buildSite } from '#cli/site/build-site.ts';
import { siteRoutes } from '#cli/site/site-routes.ts';
import { startSandbox } from '#sandbox/sandbox.ts';
import { listen } from '#services/listen.ts';
import { World } from '#testing/world.ts';
import { Release } from '../release.ts';
import { recordBrowser } from './browser.ts';
import { recordIndexer } from './indexer.ts';
import { recordSurface } from './surface.ts';
import { Tape } from './tape.ts';
import { populate } from './populate.ts';

const release = new Release(Number(process.argv[2]));
if (!Number.isInteger(release.number)) throw new Error('Give the number of the release.');
if (existsSync(release.folder)) throw new Error(`${release.folder} is recorded already.`);
await buildSite();

await using running = new AsyncDisposableStack();
const startsAt = new Date().setUTCHours(0, 0, 0, 0);
const sandbox = running.adopt(await startSandbox({ now: () => startsAt }), (each) => each.stop());
const tape = new Tape(sandbox);
const network = running.adopt(await listen((request) => tape.fetch(request)), (each) =>
  each.close(),
);
const world = new World(await deployToSandbox(network.url));
const site = running.adopt(await listen(siteRoutes(() => world.config).fetch), (each) =>
  each.close(),
);

const deployment = tape.cut();
await populate(world);
release.writeJson('browser.json', await recordBrowser(world, site.url));
release.writeJson('ledger.json.gz', { startsAt, deployment, use: tape.cut() });
const asServed = { rpcUrl: '/rpc', friendbotUrl: '/friendbot', indexerUrl: '/indexer' };
release.writeJson('config.json', { ...world.config, ...asServed });
await recordIndexer(release, world);
await recordSurface(release);
console.log(`Recorded in ${release.folder}. Run "npm run format", and see README.md beside it.`);
