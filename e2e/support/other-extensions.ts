// Stand-ins for the xBull and LOBSTR extensions, written from their sources. LOBSTR's sits behind
// the real @lobstrco/signer-extension-api; xBull's is the object that the extension puts on a page.
import type { BrowserContext } from '@playwright/test';
import { Keypair, Transaction } from '@stellar/stellar-sdk/base';

type Request = { kind: 'address' } | { kind: 'transaction' | 'message'; data: string };

/** Runs in the page. */
function installXBull(): void {
  const ask = Reflect.get(window, 'askOtherExtension');
  const refusal = { error: { code: -4, message: 'Sign request denied' } };
  Reflect.set(window, 'xBullSDK', {
    async getAddress() {
      const address = await ask({ kind: 'address' });
      return address ? { address } : refusal;
    },
    async signTransaction({ xdr }) {
      const signedTxXdr = await ask({ kind: 'transaction', data: xdr });
      return signedTxXdr ? { signedTxXdr } : refusal;
    },
    async signMessage(message) {
      const signedMessage = await ask({ kind: 'message', data: message });
      return signedMessage ? { signedMessage } : refusal;
    },
  });
}

/** Runs in the page. `messagedId` is the extension's own spelling. */
function installLobstr(): void {
  const ask = Reflect.get(window, 'askOtherExtension');
  const refusal = { error: 'User declined access' };
  async function replyTo({ type, dataToSign, signType, connectionKey }) {
    if (type === 'REQUEST_CONNECTION_STATUS') return { isConnected: true };
    if (type === 'REQUEST_ACCESS') {
      const publicKey = await ask({ kind: 'address' });
      return publicKey ? { publicKey, connectionKey: `key of ${publicKey}` } : refusal;
    }
    if (!connectionKey) return { error: 'Connection key is missing' };
    const signedData = await ask({ kind: signType, data: dataToSign });
    return signedData ? { signedData } : refusal;
  }
  addEventListener('message', async ({ source, data }) => {
    if (source !== window || data?.source !== 'LOBSTR_EXTERNAL_MSG_REQUEST') return;
    const envelope = { source: 'LOBSTR_EXTERNAL_MSG_RESPONSE', messagedId: data.messageId };
    postMessage({ ...envelope, ...(await replyTo(data)) }, location.origin);
  });
}

/** It signs with its own account for its own network, whatever it is asked for. */
export class OtherExtension {
  answer: 'approve' | 'refuse' = 'approve';
  secret: string;
  networkPassphrase: string;
  promptCount = 0;

  constructor(secret: string, networkPassphrase: string) {
    this.secret = secret;
    this.networkPassphrase = networkPassphrase;
  }

  async install(context: BrowserContext, name: 'xBull' | 'LOBSTR'): Promise<void> {
    await context.exposeFunction('askOtherExtension', (request: Request) => this.#reply(request));
    await context.addInitScript(name === 'xBull' ? installXBull : installLobstr);
  }

  #reply(request: Request): string | undefined {
    this.promptCount++;
    if (this.answer === 'refuse') return undefined;
    const keypair = Keypair.fromSecret(this.secret);
    if (request.kind === 'address') return keypair.publicKey();
    if (request.kind === 'message')
      return Buffer.from(keypair.signMessage(request.data)).toString('base64');
    const transaction = new Transaction(request.data, this.networkPassphrase);
    transaction.sign(keypair);
    return transaction.toXdr();
  }
}
