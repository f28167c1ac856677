// The xBull extension, through the SEP-43 object that it puts on the page. Its npm package adds
// nothing for the extension, and is under the AGPL.
import { StrKey } from '@stellar/stellar-sdk/base';
import type { Connection, Connector } from './connector.ts';
import { NotInstalledError, refusalError, WalletError } from './errors.ts';

type Reply<Fields> = Promise<Partial<Fields> & { error?: unknown }>;

interface Signing {
  networkPassphrase: string;
  address: string;
}

declare global {
  var xBullSDK:
    | {
        getAddress(): Reply<{ address: string }>;
        signTransaction(request: { xdr: string; opts: Signing }): Reply<{ signedTxXdr: string }>;
        /** Older releases lack it. */
        signMessage?(message: string, opts: Signing): Reply<{ signedMessage: string }>;
      }
    | undefined;
}

const NAME = 'xBull';

function extension(): NonNullable<typeof xBullSDK> {
  if (!globalThis.xBullSDK) throw new NotInstalledError(NAME, 'https://xbull.app/');
  return globalThis.xBullSDK;
}

function connection(address: string): Connection {
  return {
    state: { name: NAME, address, memo: address },
    async sign(xdr, networkPassphrase) {
      const opts = { networkPassphrase, address };
      const { signedTxXdr, error } = await extension().signTransaction({ xdr, opts });
      if (!signedTxXdr) throw refusalError(NAME, 'sign', error);
      return signedTxXdr;
    },
    async signMessage(message, networkPassphrase) {
      const reply = await extension().signMessage?.(message, { networkPassphrase, address });
      if (!reply) throw new WalletError('This release of xBull cannot sign messages. Update it.');
      if (!reply.signedMessage) throw refusalError(NAME, 'sign', reply.error);
      return reply.signedMessage;
    },
  };
}

export const connector: Connector = {
  async connect() {
    const { address, error } = await extension().getAddress();
    if (!address) throw refusalError(NAME, 'connect', error);
    return connection(address);
  },
  // Asking for the address may prompt, so the last one is remembered.
  restore: async (_config, address = '') =>
    StrKey.isValidEd25519PublicKey(address) ? connection(address) : undefined,
};
