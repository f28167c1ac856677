import { QueryObserver } from '@tanstack/react-query';
import { expect, test, vi } from 'vitest';
import { readBalance } from '#client/tokens/balances.ts';
import { submit } from '#client/transactions/execute.ts';
import { prepare } from '#client/transactions/prepare.ts';
import { useRig } from '#testing/faulty-rig.ts';
import { createLive } from './live.ts';
import { balanceQuery } from './queries/tokens.ts';

const rig = useRig();

/** A page that shows user1's XLM. */
async function openPage() {
  const { chain, world } = rig;
  const { address } = world.accounts.user1;
  const live = createLive(chain);
  live.watchAccount(address);
  await live.watcher.poll();
  await live.watcher.poll();
  const shown = new QueryObserver(
    live.queryClient,
    balanceQuery(chain, chain.nativeToken, address),
  );
  const unsubscribe = shown.subscribe(() => undefined);
  const atRest = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    await vi.waitUntil(() => live.queryClient.isFetching() === 0, 10_000);
  };
  await atRest();
  const onLedger = () => readBalance(world.chain, chain.nativeToken, address);
  return { live, shown, atRest, onLedger, [Symbol.dispose]: unsubscribe };
}

async function tip() {
  const { user1 } = rig.world.accounts;
  return submit(rig.chain, user1, await prepare(rig.chain, user1.address, rig.tip(user1, 70n)));
}

test('a payment shows in the balance with no request, exactly as the ledger has it', async () => {
  using page = await openPage();
  page.live.applyOwn(await tip());
  const { data } = page.shown.getCurrentResult();
  expect(data).toMatchObject(await page.onLedger());
  await page.atRest();
});

test('a balance that already counts the payment is left alone', async () => {
  using page = await openPage();
  const outcome = await tip();
  await page.shown.refetch();
  page.live.applyOwn(outcome);
  const { data } = page.shown.getCurrentResult();
  expect(data).toMatchObject(await page.onLedger());
  await page.atRest();
});

test('the poll does not refresh again for this page’s payment, but does for any other', async () => {
  using page = await openPage();
  const methodsOfPoll = async () => {
    rig.proxy.requests.length = 0;
    await page.live.watcher.poll();
    await page.atRest();
    return rig.proxy.requests.map(({ method }) => method);
  };
  page.live.applyOwn(await tip());
  await page.atRest();
  expect(await methodsOfPoll()).toEqual(['getEvents']);
  await tip();
  expect(await methodsOfPoll()).toEqual(['getEvents', 'getLedgerEntries']);
});
