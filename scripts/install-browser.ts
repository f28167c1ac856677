import { findOrInstallBrowser } from './browser.ts';
import { runScript } from './run.ts';

await runScript(() => console.log(`The browser tests will use ${findOrInstallBrowser()}`));
