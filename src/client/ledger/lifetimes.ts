// How long each contract's instance and code stay on the ledger, and paying for more.
import type { LedgerKey } from '@stellar/stellar-sdk/xdr';
import type { Chain } from '../chain.ts';
import type { Config } from '../config.ts';
import type { Intent } from '../transactions/intent.ts';
import { extendCall, restoreCall } from '../transactions/lifetime.ts';
import { readInstance } from './instances.ts';
import { codeKey, instanceKey } from './ledger-keys.ts';

/** At the network's target of one ledger every five seconds. */
export const LEDGERS_PER_DAY = 17_280;

export interface Lifetime {
  /** Such as `markets`, `BTC_USDT oracle` or `USDC token`. */
  name: string;
  address: string;
  /** `archived` when either the instance or the code is. */
  state: 'live' | 'archived' | 'missing';
  /** Until the first of the two is archived; 0 unless live. */
  ledgersLeft: number;
  /** In hex. A Stellar Asset Contract has no code. */
  wasmHash: string | undefined;
}

export function namedContracts({ contracts, oracles, tokens, vaults }: Config): [string, string][] {
  const named = (addresses: Record<string, string>, kind: string): [string, string][] =>
    Object.entries(addresses).map(([name, address]) => [`${name} ${kind}`, address]);
  return [
    ...Object.entries(contracts),
    ...named(oracles, 'oracle'),
    ...named(tokens, 'token'),
    ...named(vaults, 'vault'),
  ];
}

export async function readLifetime(
  chain: Chain,
  { name, address }: Pick<Lifetime, 'name' | 'address'>,
): Promise<Lifetime> {
  const instance = await readInstance(chain, address);
  if (!instance) return { name, address, state: 'missing', ledgersLeft: 0, wasmHash: undefined };
  const { wasmHash, latestLedger } = instance;
  const code = wasmHash === undefined ? instance : await chain.readEntry(codeKey(wasmHash));
  const ledgersLeft = Math.min(instance.liveUntilLedger, code.liveUntilLedger ?? 0) - latestLedger;
  return ledgersLeft > 0
    ? { name, address, state: 'live', ledgersLeft, wasmHash }
    : { name, address, state: 'archived', ledgersLeft: 0, wasmHash };
}

/** Of every contract that the config names. Two requests, but the second downloads all the code. */
export function readLifetimes(chain: Chain): Promise<Lifetime[]> {
  return Promise.all(
    namedContracts(chain.config).map(([name, address]) => readLifetime(chain, { name, address })),
  );
}

// One contract a transaction: the code of two may pass the network's limit on bytes.
function keysOf({ address, wasmHash }: Lifetime): LedgerKey[] {
  return [instanceKey(address), ...(wasmHash === undefined ? [] : [codeKey(wasmHash)])];
}

/** `days` counts from now, and the network allows just under 180. Anyone may pay. */
export function extendIntent(lifetime: Lifetime, days: number): Intent<undefined> {
  return {
    title: `Keep ${lifetime.name} on the ledger for ${days} days`,
    call: extendCall(keysOf(lifetime), days * LEDGERS_PER_DAY),
    notes: ['The network fee is the rent of its code and instance.'],
  };
}

export function restoreIntent(lifetime: Lifetime): Intent<undefined> {
  return {
    title: `Restore ${lifetime.name} from the archive`,
    call: restoreCall(keysOf(lifetime)),
    notes: ['The network fee is the rent of its code and instance.'],
  };
}
