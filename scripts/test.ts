// npm test: unit and contract tests, then the browser tests. With --long, those that are slow by
// nature instead: files named *.long.test.ts, browser tests tagged @long, and the second run of the
// money flows, without the indexer.
import { buildSite } from '#cli/site/build-site.ts';
import { findOrInstallBrowser } from './browser.ts';
import { run, runScript } from './run.ts';

const isLong = process.argv.includes('--long');
const nodeTests = isLong ? ['.long.test.ts'] : ['--exclude=**/*.long.test.ts'];
const browserTests = [`${isLong ? '--grep' : '--grep-invert'}=@long|no-indexer`];

await runScript(async () => {
  const env = { CHROMIUM_PATH: findOrInstallBrowser() };
  // Once, here: a first build would outlast a test's time limit, and two at once would clash.
  await buildSite();
  run('vitest', ['run', ...nodeTests], { env });
  run('playwright', ['test', ...browserTests], { env });
});
