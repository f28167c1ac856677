// An address with no wallet behind it: its transactions are prepared here and signed elsewhere.
import { StrKey } from '@stellar/stellar-sdk/base';
import type { Connection, Connector } from './connector.ts';
import { WalletError } from './errors.ts';

const connection = (address: string): Connection => ({
  state: { name: 'Address only', address, memo: address },
  sign: () =>
    Promise.reject(new WalletError('Only an address is connected, so nothing here can sign.')),
});

export const connector: Connector = {
  connect: async (_config, { memo = '' }) => connection(memo),
  restore: async (_config, address = '') =>
    StrKey.isValidEd25519PublicKey(address) ? connection(address) : undefined,
};
