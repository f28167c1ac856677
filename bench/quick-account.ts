// The client derives keys in JavaScript, checks each signature and reads back each result. Leaving
// that out saves minutes over the tens of thousands of transactions that fill a sandbox.
import { generateKeyPairSync, sign } from 'node:crypto';
import { StrKey, Transaction } from '@stellar/stellar-sdk/base';
import { DecoratedSignature } from '@stellar/stellar-sdk/xdr';
import type { Call } from '#client/calls/contract.ts';
import { fundWithFriendbot } from '#client/sandbox/controls.ts';
import { prepareUnchecked } from '#testing/unchecked.ts';
import type { World } from '#testing/world.ts';

export interface QuickAccount {
  address: string;
  /** Needs ledgers that close on demand. It does not look at the result, so check the totals. */
  send(call: Call<unknown>): Promise<void>;
}

export async function newQuickAccount({ chain, config }: World): Promise<QuickAccount> {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const rawKey = publicKey.export({ format: 'der', type: 'spki' }).subarray(-32);
  const address = StrKey.encodeEd25519PublicKey(rawKey);
  await fundWithFriendbot(config.friendbotUrl, address);
  return {
    address,
    async send(call) {
      const { envelope } = await prepareUnchecked(chain, address, call);
      const transaction = new Transaction(envelope, chain.passphrase);
      const signature = sign(null, transaction.hash(), privateKey);
      transaction.addDecoratedSignature(
        new DecoratedSignature({ hint: rawKey.subarray(-4), signature }),
      );
      const { status } = await chain.rpc.sendTransaction(transaction.toXdr());
      if (status !== 'PENDING') throw new Error(`The sandbox answered ${status}.`);
    },
  };
}
