// The `test` of the demo: its real build, in a folder of a plain file server.
import path from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import type { SandboxConfig } from '#cli/sandbox-deployment.ts';
import { buildDemo } from '#scripts/demo/build-demo.ts';
import { listen } from '#services/listen.ts';
import { World } from '#testing/world.ts';
import { waitUntilLoaded } from './browser.ts';
import { type FileServer, startFileServer } from './file-server.ts';
import { watchForProblems } from './page-guard.ts';

export const BASE = '/conviction/';

export const test = base.extend<object, { host: FileServer }>({
  host: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project, workerIndex }) => {
      const root = path.join(project.outputDir, `demo-${workerIndex}`);
      await buildDemo(path.join(root, BASE), { base: BASE });
      await using host = await startFileServer(root);
      await use(host);
    },
    { scope: 'worker', timeout: 300_000 },
  ],
  baseURL: ({ host }, use) => use(host.url + BASE),
  context: async ({ context, host }, use) => {
    const problems = await watchForProblems(context, host.url);
    await use(context);
    expect(problems).toEqual([]);
  },
});

/** `route` has no slash in front. */
export async function open(page: Page, route = ''): Promise<Page> {
  await page.goto(`./${route}`);
  await page.getByRole('region', { name: 'Sandbox' }).waitFor();
  await waitUntilLoaded(page);
  return page;
}

/** Acts on the chain as `tab` sees it, through that page's own `fetch`. */
export async function worldIn(tab: Page): Promise<World & AsyncDisposable> {
  const ask = (file: string, init: RequestInit = {}): Promise<string> =>
    tab.evaluate(async ([url, options]) => (await fetch(url, options)).text(), [
      BASE + file,
      init,
    ] as const);
  const { url, close } = await listen(async (request) => {
    const body = await ask('chain/rpc', { method: 'POST', body: await request.text() });
    return new Response(body, { headers: { 'content-type': 'application/json' } });
  });
  const config = JSON.parse(await ask('config.json')) as SandboxConfig;
  return Object.assign(new World({ ...config, rpcUrl: url }), { [Symbol.asyncDispose]: close });
}
