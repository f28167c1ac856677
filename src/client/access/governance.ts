import { encodeBytes, ScVal } from '@stellar/stellar-sdk/xdr';
import {
  address,
  bytes,
  option,
  struct,
  symbol,
  tuple,
  u64,
  vec,
  type Codec,
} from '../calls/codec.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import { accessSpec, type Governance as Answer } from '../generated/access.ts';
import { readInstance, type Instance } from '../ledger/instances.ts';
import { contractName } from './contracts.ts';
import { isEarlierRelease } from './versions.ts';

export interface PendingUpgrade {
  /** The contract's name in the config, or else its address. */
  name: string;
  address: string;
  /** In hex. */
  wasmHash: string;
  /** Unix seconds. */
  readyAt: number;
}

export interface Governance {
  admin: string;
  /** Who has been offered the admin role and has not accepted yet. */
  pendingAdmin: string | undefined;
  upgradeDelaySeconds: number;
  pendingUpgrades: PendingUpgrade[];
}

/** What `get_governance` would answer. Undefined for other code, whose layout may differ. */
function answerFromStorage({ wasmHash, storage }: Instance): Answer | undefined {
  if (wasmHash !== accessSpec.wasmHash && !isEarlierRelease(wasmHash)) return undefined;
  function record<T>(name: string, body: Codec<T>): T | undefined {
    const stored = storage.find(({ key }) => key.equals(ScVal.scvSymbol(name)));
    const [version, value] = stored ? tuple<[string, T]>(symbol, body).decode(stored.val) : [];
    return version === 'V1' ? value : undefined;
  }
  const proposal = struct({ contract: address, wasm_hash: bytes, ready_at: u64 });
  const admin = record('admin', struct({ address, successor: option(address) }));
  const upgrades = record('upgrades', struct({ delay: u64, pending: vec(proposal) }));
  if (!admin || !upgrades) return undefined;
  return {
    admin: admin.address,
    pending_admin: admin.successor,
    upgrade_delay: upgrades.delay,
    pending_upgrades: upgrades.pending,
  };
}

/** Every page asks, so this reads the instance: that shares a request with other entries. */
export async function readGovernance(chain: Chain): Promise<Governance> {
  const instance = await readInstance(chain, chain.access.address);
  const answer =
    (instance && answerFromStorage(instance)) ?? (await read(chain, chain.access.get_governance()));
  return {
    admin: answer.admin,
    pendingAdmin: answer.pending_admin,
    upgradeDelaySeconds: Number(answer.upgrade_delay),
    pendingUpgrades: answer.pending_upgrades.map(({ contract, wasm_hash, ready_at }) => ({
      name: contractName(chain.config, contract),
      address: contract,
      wasmHash: encodeBytes(wasm_hash, 'hex'),
      readyAt: Number(ready_at),
    })),
  };
}

/** A proposal never lapses: once its notice has run out, anyone can install it at any moment. */
export function isRipe({ readyAt }: PendingUpgrade, now: bigint | number): boolean {
  return now >= readyAt;
}

/** Soonest first. `access` always counts, since its new code could upgrade any contract at once. */
export function upgradesAffecting(upgrades: PendingUpgrade[], contract: string): PendingUpgrade[] {
  return upgrades
    .filter(({ name, address }) => address === contract || name === 'access')
    .sort((a, b) => a.readyAt - b.readyAt);
}
