import { Address, Asset, Keypair, nativeToScVal, Operation } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';
import { encode } from '../encoding.ts';
import type { Executor } from '../executor/executor.ts';
import { accountId, newAccount } from './account-entry.ts';
import { writeAccount } from './accounts.ts';
import type { Entries } from './entries.ts';
import { networkId, passphrase, settings } from './settings.ts';

export const stroopsPerXlm = 10_000_000n;
export const totalCoins = 100_000_000_000n * stroopsPerXlm;

/** As on every Stellar network, the account that starts with all XLM has the network's id as its seed. */
export const rootAccount = Keypair.fromRawEd25519Seed(networkId);

const contractId = new xdr.ContractId(
  new Address(Asset.native().contractId(passphrase)).toBuffer(),
);

/** Writes the first ledger's entries: the root account and XLM's Stellar Asset Contract. */
export function createNativeAsset(entries: Entries, executor: Executor): void {
  const address = rootAccount.publicKey();
  writeAccount(entries, newAccount(address, totalCoins, 0n), 1);
  const { error, stateChanges } = executor.simulate({
    invocation: {
      sequence: 1,
      closeTime: 0,
      seed: [...networkId],
      source: encode(accountId(address)),
      operation: encode(Operation.createStellarAssetContract({ asset: Asset.native() }).body),
    },
    data: null,
    authMode: 'record',
    useUpgradedAuth: false,
    instructionLeeway: 0,
  });
  if (error) throw new Error(`XLM's contract could not be created: ${error}`);
  for (const { key, after } of stateChanges) {
    entries.write({ key, entry: after, liveUntil: settings.lifetimes.max });
  }
}

/** A negative amount is a refund. */
export function feeEvent(payer: string, amount: bigint): xdr.ContractEvent {
  return nativeEvent([xdr.ScVal.scvSymbol('fee'), new Address(payer).toScVal()], amount);
}

export function transferEvent(from: string, to: string, amount: bigint): xdr.ContractEvent {
  const parties = [from, to].map((address) => new Address(address).toScVal());
  const topics = [xdr.ScVal.scvSymbol('transfer'), ...parties, xdr.ScVal.scvString('native')];
  return nativeEvent(topics, amount);
}

function nativeEvent(topics: xdr.ScVal[], amount: bigint): xdr.ContractEvent {
  const data = nativeToScVal(amount, { type: 'i128' });
  return new xdr.ContractEvent({
    ext: xdr.ExtensionPoint.v0(),
    contractId,
    type: xdr.ContractEventType.contract,
    body: xdr.ContractEventBody.v0(new xdr.ContractEventV0({ topics, data })),
  });
}
