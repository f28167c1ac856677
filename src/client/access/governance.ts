import { encodeBytes } from '@stellar/stellar-sdk/xdr';
import type { Chain } from '../chain.ts';
import { read } from '../read.ts';
import { contractName } from './contracts.ts';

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

export async function readGovernance(chain: Chain): Promise<Governance> {
  const governance = await read(chain, chain.access.get_governance());
  return {
    admin: governance.admin,
    pendingAdmin: governance.pending_admin,
    upgradeDelaySeconds: Number(governance.upgrade_delay),
    pendingUpgrades: governance.pending_upgrades.map(({ contract, wasm_hash, ready_at }) => ({
      name: contractName(chain.config, contract),
      address: contract,
      wasmHash: encodeBytes(wasm_hash, 'hex'),
      readyAt: Number(ready_at),
    })),
  };
}
