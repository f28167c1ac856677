// npm test: unit and contract tests, then the browser tests.
import { buildSite } from '#cli/site/build-site.ts';
import { ensureExecutor } from '#sandbox/executor/build.ts';
import { findOrInstallBrowser } from './browser.ts';
import { run, runScript } from './run.ts';

await runScript(async () => {
  const env = { CHROMIUM_PATH: findOrInstallBrowser() };
  // Once, here: a first build would outlast a test's time limit, and two at once would clash.
  await Promise.all([buildSite(), ensureExecutor()]);
  run('vitest', ['run'], { env });
  run('playwright', ['test'], { env });
});
