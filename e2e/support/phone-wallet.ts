// A wallet app on the real WalletConnect library. Its replies are those that Freighter's app documents.
import { randomUUID } from 'node:crypto';
import { Keypair, Transaction } from '@stellar/stellar-sdk/base';
import { SignClient } from '@walletconnect/sign-client';
import { SANDBOX_PASSPHRASE } from '#client/config.ts';

type Client = InstanceType<typeof SignClient>;

function memoryStorage() {
  const items = new Map<string, unknown>();
  return {
    getKeys: async () => [...items.keys()],
    getEntries: async () => [...items],
    getItem: async (key: string) => items.get(key),
    setItem: async (key: string, value: unknown) => void items.set(key, value),
    removeItem: async (key: string) => void items.delete(key),
  };
}

export class PhoneWallet {
  answer: 'approve' | 'refuse' = 'approve';
  chain = 'stellar:sandbox';
  methods = ['stellar_signXDR', 'stellar_signAndSubmitXDR', 'stellar_signMessage'];
  /** The method of each request that it got, and how many it has answered. */
  readonly requests: string[] = [];
  answerCount = 0;

  readonly #client: Client;
  readonly #keypair: Keypair;
  #hold: Promise<void> | undefined;

  static async start(relayUrl: string, secret: string): Promise<PhoneWallet> {
    const client = await SignClient.init({
      projectId: 'test',
      relayUrl,
      telemetryEnabled: false,
      logger: 'silent',
      storage: memoryStorage(),
      // Clients in one process would otherwise share their keys and their socket.
      customStoragePrefix: randomUUID(),
      metadata: {
        name: 'Pocket',
        description: '',
        url: 'https://wallet.example',
        icons: [],
        redirect: { native: 'freighterwallet://wc-redirect' },
      },
    });
    // It would ask the hosted service who sent each request, and nothing may leave the machine.
    client.core.verify.resolve = async () => undefined;
    return new PhoneWallet(client, Keypair.fromSecret(secret));
  }

  private constructor(client: Client, keypair: Keypair) {
    this.#client = client;
    this.#keypair = keypair;
    client.on('session_proposal', ({ id }) => void this.#answerProposal(id));
    client.on('session_request', async ({ id, topic, params: { chainId, request } }) => {
      this.requests.push(request.method);
      await this.#hold;
      const response = { id, jsonrpc: '2.0', ...this.#sign(chainId, request.params) };
      await client.respond({ topic, response });
      this.answerCount++;
    });
  }

  get sessionCount(): number {
    return this.#client.session.length;
  }

  /** Takes a link that a page offers to open the app. */
  async open(link: string): Promise<void> {
    await this.#client.pair({ uri: new URL(link).searchParams.get('uri')! });
  }

  holdPrompts(): () => void {
    const { promise, resolve } = Promise.withResolvers<void>();
    this.#hold = promise;
    return resolve;
  }

  async disconnect(): Promise<void> {
    const reason = { code: 6000, message: 'User disconnected.' };
    for (const topic of this.#client.session.keys) await this.#client.disconnect({ topic, reason });
  }

  async stop(): Promise<void> {
    this.#client.core.heartbeat.stop();
    await this.#client.core.relayer.transportClose();
  }

  async #answerProposal(id: number): Promise<void> {
    if (this.answer === 'refuse')
      return this.#client.reject({ id, reason: { code: 5000, message: 'User rejected.' } });
    const stellar = {
      chains: [this.chain],
      accounts: [`${this.chain}:${this.#keypair.publicKey()}`],
      methods: this.methods,
      events: ['accountsChanged'],
    };
    await this.#client.approve({ id, namespaces: { stellar } });
  }

  #sign(chainId: string, { xdr = '', message }: { xdr?: string; message?: string }) {
    const failure = (words: string) => ({ error: { code: 5000, message: words } });
    if (chainId !== this.chain) return failure('Please switch to Sandbox and try again');
    if (this.answer === 'refuse') return failure('User rejected the request');
    if (message !== undefined) {
      const signature = Buffer.from(this.#keypair.signMessage(message)).toString('base64');
      return { result: { signature } };
    }
    const transaction = new Transaction(xdr, SANDBOX_PASSPHRASE);
    transaction.sign(this.#keypair);
    return { result: { signedXDR: transaction.toXdr() } };
  }
}
