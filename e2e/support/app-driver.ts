import { expect, type Locator, type Page } from '@playwright/test';
import { keypairSigner } from '#client/transactions/signer.ts';
import type { World } from '#testing/world.ts';
import { waitUntilLoaded } from './browser.ts';
import type { TestWallet } from './test-wallet.ts';

/** One from `world.newAccount()` or `world.accounts`. */
interface Account {
  address: string;
  secret?: string;
}

/** What a person does in every test: open a page, connect, and see a transaction through. */
export class AppDriver {
  readonly dialog: Locator;
  readonly #page: Page;
  readonly #wallet: TestWallet;
  readonly #world: World;

  constructor(page: Page, wallet: TestWallet, world: World) {
    this.#page = page;
    this.#wallet = wallet;
    this.#world = world;
    this.dialog = page.getByRole('dialog');
  }

  /** With an account, opens the page as a visitor who connected it through Freighter earlier. */
  async open(path: string, account?: Account): Promise<void> {
    if (account) {
      this.#wallet.switchAccount(this.#secretOf(account), { isGranted: true });
      await this.#page.addInitScript(() =>
        localStorage.setItem('conviction.wallet.v1', 'freighter'),
      );
    }
    await this.#page.goto(path);
    if (account) await this.#expectConnected(account);
  }

  /** Follows a link of the main navigation, wherever it is kept. */
  async goTo(name: string): Promise<void> {
    const navigation = this.#page.getByRole('navigation', { name: 'Main' });
    const link = navigation.getByRole('link', { name });
    await navigation.waitFor();
    if (await link.isHidden()) await navigation.getByRole('button', { name: 'More' }).click();
    await link.click();
  }

  /** Connects Freighter for the first time, through the dialog. */
  async connect(account: Account): Promise<void> {
    this.#wallet.switchAccount(this.#secretOf(account));
    await this.#page.getByRole('banner').getByRole('button', { name: 'Connect wallet' }).click();
    await this.dialog.getByRole('button', { name: 'Connect Freighter' }).click();
    await this.#expectConnected(account);
  }

  /** Switches account in the wallet, and waits for the page to follow. */
  async switchTo(account: Account): Promise<void> {
    this.#wallet.switchAccount(this.#secretOf(account), { isGranted: true });
    await this.#expectConnected(account);
  }

  /** Checks that the open review says each of `texts`, signs it, and closes the receipt. */
  async confirm(...texts: (string | RegExp)[]): Promise<void> {
    const sign = this.dialog.getByRole('button', { name: 'Confirm and sign' });
    const refusal = this.dialog.getByRole('alert');
    const expectNoRefusalBefore = async (next: Locator): Promise<void> => {
      await next.or(refusal).first().waitFor();
      expect(await refusal.allInnerTexts()).toEqual([]);
    };
    await expectNoRefusalBefore(sign);
    for (const text of texts) await expect(this.dialog).toContainText(text);
    await sign.click();
    const done = this.dialog.getByRole('button', { name: 'Done' });
    // A surge of fees may ask for one more signature, and no more.
    const signAgain = this.dialog
      .filter({ hasText: 'Network fees rose' })
      .getByRole('button', { name: 'Confirm and sign' });
    await expectNoRefusalBefore(done.or(signAgain));
    if (await signAgain.isVisible()) await signAgain.click();
    await expectNoRefusalBefore(done);
    await done.click();
    await expect(done).toBeHidden();
  }

  loaded(): Promise<void> {
    return waitUntilLoaded(this.#page);
  }

  #secretOf({ address, secret }: Account): string {
    const demoSecrets = Object.values(this.#world.config.demoAccounts);
    return secret ?? demoSecrets.find((each) => keypairSigner(each).address === address)!;
  }

  async #expectConnected({ address }: Account): Promise<void> {
    const name = `Wallet: ${address.slice(0, 4)}…${address.slice(-4)}`;
    await expect(this.#page.getByRole('button', { name })).toBeVisible();
  }
}
