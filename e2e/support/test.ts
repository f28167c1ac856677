// The `test` of every browser test: the production build under its own content security policy, on
// a real sandbox. Tests tagged @money run a second time, without the indexer.
import { test as base, expect } from '@playwright/test';
import { type Stack, startStack } from '#cli/stack.ts';
import { startFaultProxy, type FaultProxy } from '#testing/fault-proxy.ts';
import { recordedNetwork, type Stage } from '#testing/releases/deployment.ts';
import { Release } from '#testing/releases/release.ts';
import { World, type TestAccount } from '#testing/world.ts';
import { AppDriver } from './app-driver.ts';
import { watchForProblems } from './page-guard.ts';
import { startSavedStack } from './stack.ts';
import { TestWallet } from './test-wallet.ts';

export { expect };

/** Set with `test.use`. The tests of a file share a stack for as long as these stay the same. */
interface Options {
  seed: boolean;
  keeper: boolean;
  indexer: boolean;
  posts: boolean;
  /** The seed with which the page and the services meet a rough server. `world` does not. */
  rough: number | undefined;
  /** Gives each test a stack of its own. */
  freshStack: boolean;
  /** Starts from what an earlier release deployed, on a clock that only a skip moves. */
  recorded: { release: number; stage: Stage } | undefined;
}

interface Fixtures {
  stack: Stack;
  /** Acts on the ledger directly, never through the page or the faults. */
  world: World;
  wallet: TestWallet;
  app: AppDriver;
  /** A new account with 10,000 XLM. */
  user: TestAccount;
}

interface WorkerFixtures {
  running: { key?: string; stack?: Stack };
}

export const test = base.extend<Options & Fixtures, WorkerFixtures>({
  seed: [false, { option: true }],
  keeper: [false, { option: true }],
  indexer: [true, { option: true }],
  posts: [false, { option: true }],
  rough: [undefined, { option: true }],
  freshStack: [false, { option: true }],
  recorded: [undefined, { option: true }],

  running: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const running: WorkerFixtures['running'] = {};
      await use(running);
      await running.stack?.stop();
    },
    { scope: 'worker' },
  ],

  stack: async (
    { running, seed, keeper, indexer, posts, rough, freshStack, recorded },
    use,
    { file, testId },
  ) => {
    const options = {
      seed,
      keeper,
      indexer,
      posts,
      rough: rough ? { seed: rough, lagMs: 400 } : undefined,
    };
    const key = JSON.stringify([freshStack ? testId : file, options, recorded]);
    if (running.key !== key) {
      await running.stack?.stop();
      running.stack = await (recorded
        ? startStack({
            ...options,
            ...recordedNetwork(new Release(recorded.release), recorded.stage),
          })
        : startSavedStack(options));
      running.key = key;
    }
    await use(running.stack!);
  },

  baseURL: ({ stack }, use) => use(stack.url),
  world: ({ stack: { config }, rough }, use) =>
    use(new World(rough ? { ...config, rpcUrl: `${config.rpcUrl}/calm` } : config)),
  user: async ({ world }, use) => use(await world.newAccount()),
  wallet: ({ stack }, use) => use(new TestWallet(stack.config.networkPassphrase)),
  app: ({ page, wallet, world }, use) => use(new AppDriver(page, wallet, world)),

  context: async ({ context, baseURL, wallet }, use) => {
    await wallet.install(context);
    const problems = await watchForProblems(context, baseURL!);
    await use(context);
    expect(problems).toEqual([]);
  },
});

/**
 * The browser gets the whole site from a proxy that can misbehave on RPC requests. Redirecting them
 * with `route` would leak: a tab that closes or navigates lets its paused requests go to the server.
 */
export const testWithFaults = test.extend<{ faults: FaultProxy }>({
  faults: async ({ stack }, use) => {
    const proxy = await startFaultProxy(stack.config.rpcUrl);
    await use(proxy);
    await proxy.stop();
  },
  baseURL: ({ faults }, use) => use(new URL(faults.url).origin),
});
