// The sandbox's demo accounts, whose secret keys are in its config. The memo is the account's name.
import type { Config } from '#client/config.ts';
import { keypairSigner } from '#client/transactions/signer.ts';
import type { Connection, Connector } from './connector.ts';
import { WalletError } from './errors.ts';

async function restore({ demoAccounts = {} }: Config, name = ''): Promise<Connection | undefined> {
  const secret = new Map(Object.entries(demoAccounts)).get(name);
  if (secret === undefined) return undefined;
  const signer = keypairSigner(secret);
  return {
    state: { name, address: signer.address, memo: name },
    sign: (envelope, passphrase) => signer.sign(envelope, passphrase),
    signMessage: signer.signMessage,
  };
}

export const connector: Connector = {
  async connect(config, { memo }) {
    const connection = await restore(config, memo);
    if (!connection) throw new WalletError('This site has no such demo account.');
    return connection;
  },
  restore,
};
