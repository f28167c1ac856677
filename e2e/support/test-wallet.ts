// Stands in for the Freighter extension behind the real @stellar/freighter-api. Like the extension,
// it is a small relay in each page and one wallet, outside the pages, that all tabs share.
import type { BrowserContext } from '@playwright/test';
import { Keypair, Transaction, TransactionBuilder } from '@stellar/stellar-sdk/base';

interface WalletRequest {
  type: string;
  transactionXdr?: string;
  blob?: string;
  networkPassphrase?: string;
  accountToSign?: string;
}

function failure(code: number, message: string): object {
  return { apiError: { code, message }, error: message };
}

const DECLINED = failure(-4, 'The user rejected this request.');
const INTERNAL = failure(-1, 'The wallet encountered an internal error.');

/** Runs in the page. `messagedId` is the extension's own spelling. */
function relayMessages(): void {
  addEventListener('message', async ({ source, data }) => {
    if (source !== window || data?.source !== 'FREIGHTER_EXTERNAL_MSG_REQUEST') return;
    const reply = await Reflect.get(window, 'askTestWallet')(data);
    if (!reply) return;
    const envelope = { source: 'FREIGHTER_EXTERNAL_MSG_RESPONSE', messagedId: data.messageId };
    postMessage({ ...envelope, ...reply }, location.origin);
  });
}

export class TestWallet {
  /** When false nothing answers, as when the extension is not there. */
  isInstalled = true;
  /** As after an update: the part of it that is in open pages can no longer reach the rest. */
  isRestarted = false;
  /** A locked wallet names no account. Approving a prompt unlocks it. */
  isLocked = false;
  /** What its user does at a prompt. */
  answer: 'approve' | 'refuse' = 'approve';
  /** Makes it sign something other than what it was asked to, or with another key. */
  misbehaviour: 'another-transaction' | 'another-signer' | undefined;
  networkPassphrase: string;
  /** Every transaction that it was asked to sign, whether it did or not. */
  readonly signRequests: Transaction[] = [];

  #keys = new Map<string, Keypair>();
  #active: Keypair | undefined;
  #grants = new Set<string>();
  #hold: Promise<void> | undefined;

  constructor(networkPassphrase: string) {
    this.networkPassphrase = networkPassphrase;
  }

  get address(): string | undefined {
    return this.#active?.publicKey();
  }

  async install(context: BrowserContext): Promise<void> {
    await context.exposeFunction('askTestWallet', (request: WalletRequest) => this.#reply(request));
    await context.addInitScript(relayMessages);
  }

  /** Adds the account if it is new, and makes it the active one. */
  switchAccount(secret: string, { isGranted = false } = {}): void {
    this.#active = Keypair.fromSecret(secret);
    this.#keys.set(this.#active.publicKey(), this.#active);
    if (isGranted) this.#grants.add(this.#grant);
  }

  /** Grants belong to a network, so on a new one the site is no longer connected. */
  switchNetwork(passphrase: string, { isGranted = false } = {}): void {
    this.networkPassphrase = passphrase;
    if (isGranted) this.#grants.add(this.#grant);
  }

  /** As its user does in the list of connected sites. */
  revoke(): void {
    this.#grants.delete(this.#grant);
  }

  /** Leaves the prompts from now on open, as a user who is still reading does, until the result is called. */
  holdPrompts(): () => void {
    const { promise, resolve } = Promise.withResolvers<void>();
    this.#hold = promise;
    return resolve;
  }

  get #grant(): string {
    return `${this.address} on ${this.networkPassphrase}`;
  }

  get #isAllowed(): boolean {
    return !this.isLocked && this.#grants.has(this.#grant);
  }

  async #reply(request: WalletRequest): Promise<object | undefined> {
    if (!this.isInstalled) return undefined;
    if (this.isRestarted) return { error: 'Unable to send message to extension' };
    switch (request.type) {
      case 'REQUEST_CONNECTION_STATUS':
        return { isConnected: true };
      case 'REQUEST_ALLOWED_STATUS':
        return { isAllowed: this.#isAllowed };
      case 'REQUEST_PUBLIC_KEY':
        return { publicKey: this.#isAllowed ? this.address : '' };
      case 'REQUEST_NETWORK_DETAILS':
        return { networkDetails: this.#networkDetails() };
      case 'REQUEST_ACCESS':
        return (await this.#requestAccess()) ? { publicKey: this.address } : DECLINED;
      case 'SUBMIT_TRANSACTION':
        return this.#sign(request);
      case 'SUBMIT_BLOB':
        return this.#signMessage(request);
      default:
        throw new Error(`The test wallet was sent ${request.type}, which it does not know.`);
    }
  }

  #networkDetails(): object {
    const { networkPassphrase } = this;
    const [network, networkName] = networkPassphrase.startsWith('Public Global')
      ? ['PUBLIC', 'Main Net']
      : networkPassphrase.startsWith('Test SDF Network')
        ? ['TESTNET', 'Test Net']
        : ['STANDALONE', 'Local'];
    return { network, networkName, networkPassphrase, networkUrl: '', friendbotUrl: '' };
  }

  async #prompt(): Promise<boolean> {
    await this.#hold;
    if (this.answer === 'refuse' || !this.#active) return false;
    this.isLocked = false;
    return true;
  }

  async #requestAccess(): Promise<boolean> {
    if (!this.#isAllowed && (await this.#prompt())) this.#grants.add(this.#grant);
    return this.#isAllowed;
  }

  async #signMessage({ blob = '' }: WalletRequest): Promise<object> {
    if (!(await this.#prompt())) return DECLINED;
    const signer = this.misbehaviour === 'another-signer' ? Keypair.random() : this.#active!;
    const signedBlob = Buffer.from(signer.signMessage(blob)).toString('base64');
    return { signedBlob, signerAddress: signer.publicKey() };
  }

  async #sign({
    transactionXdr = '',
    networkPassphrase,
    accountToSign = '',
  }: WalletRequest): Promise<object> {
    let transaction: Transaction;
    try {
      transaction = new Transaction(transactionXdr, this.networkPassphrase);
    } catch {
      return INTERNAL;
    }
    this.signRequests.push(transaction);
    // It switches to the account that is asked for, and silently keeps its own if it lacks that one.
    this.#active = this.#keys.get(accountToSign) ?? this.#active;
    // A prompt keeps the network that it opened on. A wrong one, or a site that is not connected,
    // looks exactly like a refusal.
    const isRightNetwork = networkPassphrase === this.networkPassphrase;
    const grant = this.#grant;
    if (!(await this.#prompt()) || !isRightNetwork || !this.#grants.has(grant)) return DECLINED;

    const signer = this.misbehaviour === 'another-signer' ? Keypair.random() : this.#active!;
    const signed =
      this.misbehaviour === 'another-transaction' ? withHigherFee(transaction) : transaction;
    signed.sign(signer);
    return { signedTransaction: signed.toXdr(), signerAddress: signer.publicKey() };
  }
}

function withHigherFee(transaction: Transaction): Transaction {
  return TransactionBuilder.cloneFrom(transaction, {
    fee: `${BigInt(transaction.fee) + 1n}`,
  }).build();
}
