// npm test: unit and contract tests, then the browser tests.
import { findOrInstallBrowser } from './browser.ts';
import { run, runScript } from './run.ts';

await runScript(() => {
  const env = { CHROMIUM_PATH: findOrInstallBrowser() };
  run('vitest', ['run'], { env });
  run('playwright', ['test'], { env });
});
