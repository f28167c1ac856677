import { encodeBytes, type ScContractInstance } from '@stellar/stellar-sdk/xdr';
import type { Network } from '../rpc/network.ts';
import { instanceKey } from './ledger-keys.ts';

export interface Instance {
  /** In hex. Undefined for a Stellar Asset Contract, which has no Wasm. */
  wasmHash: string | undefined;
  isStellarAsset: boolean;
  storage: NonNullable<ScContractInstance['storage']>;
  /** 0 when archived. */
  liveUntilLedger: number;
  latestLedger: number;
}

/** Undefined when there is no contract at `address`. */
export async function readInstance(
  network: Network,
  address: string,
): Promise<Instance | undefined> {
  const { data, liveUntilLedger = 0, latestLedger } = await network.readEntry(instanceKey(address));
  if (data?.type !== 'contractData' || data.contractData.val.type !== 'scvContractInstance') {
    return undefined;
  }
  const { executable, storage } = data.contractData.val.instance;
  return {
    wasmHash:
      executable.type === 'contractExecutableWasm'
        ? encodeBytes(executable.wasmHash.toBytes(), 'hex')
        : undefined,
    isStellarAsset: executable.type === 'contractExecutableStellarAsset',
    storage: storage ?? [],
    liveUntilLedger,
    latestLedger,
  };
}
