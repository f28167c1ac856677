// What a browser keeps: the site's own settings and database, and a record with each status.
import { chromium, type Page } from '@playwright/test';
import { submit } from '#client/transactions/execute.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { createAccountQueue, type Journal, settle } from '#client/transactions/journal.ts';
import { prepare } from '#client/transactions/prepare.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { launchOptions } from '#e2e/support/browser.ts';
import { XLM } from '#testing/fill-contracts.ts';
import type { World } from '#testing/world.ts';
import type { BrowserStorage } from '../formats.ts';

const account = 'user1';

async function makeRecords(world: World): Promise<TransactionRecord[]> {
  const { chain, accounts, tokens } = world;
  const [signer, creator] = [accounts[account], accounts.user2.address];
  const written: TransactionRecord[] = [];
  const store = { put: async (record: TransactionRecord) => void written.push(record) };
  const journal: Journal = {
    store: { ...store, listUnknown: async () => [] },
    queue: createAccountQueue(),
  };

  /** Gives each version of the record, as the client hands them to a browser's store. */
  async function send(
    intent: Intent<unknown>,
    meanwhile?: () => Promise<unknown>,
  ): Promise<TransactionRecord[]> {
    const prepared = await prepare(chain, signer.address, intent);
    await meanwhile?.();
    await submit(chain, signer, prepared, { journal });
    return written.splice(0);
  }
  async function buy(title: string): Promise<Intent<unknown>> {
    const { total_amount: max_total } = await world.read(chain.keys.get_buy_quote({ creator }));
    const call = chain.keys.buy_keys({ creator, buyer: signer.address, quantity: 1, max_total });
    return { title, call, spends: [{ token: tokens.XLM, maxAmount: max_total }] };
  }
  function tip(title: string, token: string, amount: bigint): Intent<unknown> {
    const gift = { donor: signer.address, recipient: creator, token, amount };
    const spends = [{ token, maxAmount: amount }];
    return { title, call: chain.donations.donate(gift), spends, notes: ['A tip is a gift.'] };
  }
  const rivalBuy = { creator, buyer: accounts.user3.address, quantity: 1, max_total: 100n * XLM };

  const ended = [
    await send(await buy('Buy a key')),
    await send(tip('Tip a fortune', tokens.BTC, 10n ** 25n + 1n)),
    await send(await buy('Buy a key whose price moves'), () =>
      world.send(accounts.user3, chain.keys.buy_keys(rivalBuy)),
    ),
  ];
  // Followed as after a reload, with no word from the network on whether it ever arrived.
  const [lost] = await send(tip('Tip too late', tokens.XLM, XLM), () => world.skip(600));
  if (lost) await settle(chain, journal, lost, { isNew: false });
  ended.push(written.splice(0));
  // The ledger has this one, and the page closed before it heard.
  const unheard = await send(tip('Tip and close the page', tokens.XLM, 2n * XLM));
  return [...ended.flatMap((versions) => versions.slice(-1)), ...unheard.slice(0, 1)];
}

function describeDatabase(page: Page): Promise<BrowserStorage['database']> {
  return page.evaluate(async () => {
    const [{ name = '', version = 0 } = {}] = await indexedDB.databases();
    const opening = indexedDB.open(name);
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    const [storeName = ''] = Array.from(opening.result.objectStoreNames);
    const store = opening.result.transaction(storeName).objectStore(storeName);
    const indexes = Object.fromEntries(
      Array.from(store.indexNames, (index) => [index, store.index(index).keyPath]),
    );
    return { name, version, store: { name: storeName, keyPath: String(store.keyPath), indexes } };
  });
}

export async function recordBrowser(world: World, siteUrl: string): Promise<BrowserStorage> {
  await using browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ colorScheme: 'light' });
  await page.goto(`${siteUrl}/activity`);
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await page.getByRole('banner').getByRole('button', { name: 'Connect wallet' }).click();
  await page.getByRole('button', { name: account }).click();
  const history = page.getByRole('table', { name: 'Transactions' });
  await history.or(page.getByText(/^No transactions/)).waitFor();
  const settings = await page.evaluate(() => Object.fromEntries(Object.entries(localStorage)));
  const database = await describeDatabase(page);
  await page.close();
  return { account, localStorage: settings, database, records: await makeRecords(world) };
}
