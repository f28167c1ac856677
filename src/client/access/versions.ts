// Contracts are upgraded one at a time, so each is asked what it can do.
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import { readInstance } from '../ledger/instances.ts';

/** The contracts that this client calls differently from one version to the next. */
export type Versioned = 'access' | 'markets' | 'commitments';

/** Of the code that this client was made for. */
const CURRENT_VERSION = 2;

const VERSION_1_HASHES = new Set([
  '5b5ca439305db396edfd58abfea430b9af52503b072a5f845aae144e108a0800', // access
  'db21aaf870737c91a94df634ef19142716b9759844097e8cb778dadc7ee64464', // commitments
  'ce8ea0ca9135f65aa1f84ba904fc218b71d3f28561af200d3c1efda9b4801fbf', // donations
  '49100b92e44d9aa2b1054b23040026b1246d46cc4ce9decae80e070f7673645b', // keys
  '3ed1bdf77da828817e10cb07159d7df5db1afd6ed2293e11d83a06eb20c6fcf7', // markets
  'a71a919a3a52b3720c7dc0092de57bef22ddcd1c568d1aa39883e9fb72c40499', // oracle
]);

/** Whether this is the code of an earlier release, which this client knows and works with. */
export function isEarlierRelease(wasmHash: string | undefined): boolean {
  return wasmHash !== undefined && VERSION_1_HASHES.has(wasmHash);
}

/** Asks the contract only when its hash does not tell. */
export async function versionOfCode(
  chain: Chain,
  contract: Versioned,
  wasmHash: string | undefined,
): Promise<number> {
  if (isEarlierRelease(wasmHash)) return 1;
  const call = chain[contract].version();
  return wasmHash === call.target?.spec.wasmHash ? CURRENT_VERSION : read(chain, call);
}

export async function readVersion(chain: Chain, contract: Versioned): Promise<number> {
  const instance = await readInstance(chain, chain[contract].address);
  return versionOfCode(chain, contract, instance?.wasmHash);
}
