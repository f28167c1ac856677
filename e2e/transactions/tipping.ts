// These tests pay by tipping a creator, which is the simplest payment in the app: what reaches the
// creator is exactly what was typed, so a lost or doubled payment shows at once.
import type { Locator, Page } from '@playwright/test';
import type { Call } from '#client/calls/contract.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { FaultProxy } from '#testing/fault-proxy.ts';
import type { World } from '#testing/world.ts';
import { testWithFaults } from '../support/test.ts';

export { expect } from '../support/test.ts';

export const XLM = 10_000_000n;

export class TipJar {
  readonly path: string;
  readonly form: Locator;
  readonly amount: Locator;
  readonly send: Locator;
  readonly creator: { address: string; secret: string; handle: string };
  readonly #world: World;

  constructor(page: Page, world: World, creator: TipJar['creator']) {
    this.path = `/creators/${creator.handle}?action=tip`;
    this.form = page.getByRole('form', { name: 'Send a tip' });
    this.amount = this.form.getByLabel('Amount');
    this.send = this.form.getByRole('button', { name: 'Send tip' });
    this.creator = creator;
    this.#world = world;
  }

  /** Opens the review. */
  async start(amount: string): Promise<void> {
    await this.amount.fill(amount);
    await this.send.click();
  }

  tipCall(
    { address: donor }: Signer,
    amount: bigint,
    recipient = this.creator.address,
  ): Call<undefined> {
    const { chain, tokens } = this.#world;
    return chain.donations.donate({ donor, recipient, token: tokens.XLM, amount });
  }

  /** Not through the page. */
  async tipFrom(donor: Signer, amount: bigint): Promise<void> {
    await this.#world.send(donor, this.tipCall(donor, amount));
  }

  async received(token = this.#world.tokens.XLM): Promise<bigint> {
    const { donations } = this.#world.chain;
    const call = donations.get_donations({ recipient: this.creator.address, token });
    return (await this.#world.read(call)).total;
  }
}

export const test = testWithFaults.extend<{ jar: TipJar }>({
  jar: async ({ page, world }, use) => {
    const account = await world.newAccount();
    const creator = { ...account, handle: account.address.slice(0, 9).toLowerCase() };
    const { address, handle } = creator;
    await world.send(account, world.chain.keys.register_creator({ creator: address, handle }));
    await use(new TipJar(page, world, creator));
  },
});

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });

/** The distinct envelopes that the browser has sent. */
export function envelopesSent({ requests }: FaultProxy): Set<unknown> {
  const sends = requests.filter(({ method }) => method === 'sendTransaction');
  return new Set(sends.map(({ params }) => params.transaction));
}

export const activityRows = (page: Page, table = 'Transactions'): Locator =>
  page
    .getByRole('table', { name: table, exact: true })
    .getByRole('row')
    .filter({ has: page.getByRole('cell') });
