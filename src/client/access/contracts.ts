import type { Chain } from '../chain.ts';
import type { Config } from '../config.ts';
import { accessSpec } from '../generated/access.ts';
import { commitmentsSpec } from '../generated/commitments.ts';
import { donationsSpec } from '../generated/donations.ts';
import { keysSpec } from '../generated/keys.ts';
import { marketsSpec } from '../generated/markets.ts';
import { oracleSpec } from '../generated/oracle.ts';
import { receiptsSpec } from '../generated/receipts.ts';
import { readInstance } from '../ledger/instances.ts';
import { noteUnit } from '../prices/units.ts';
import { isEarlierRelease } from './versions.ts';

/** A contract that `access` governs. */
export interface OwnContract {
  /** As in the config: `keys`, or an oracle's pair. */
  name: string;
  address: string;
  /** The build that this client was made for. */
  build: { name: string; wasmHash: string };
}

export function ownContracts({ contracts, oracles }: Config): OwnContract[] {
  const specs = {
    access: accessSpec,
    keys: keysSpec,
    markets: marketsSpec,
    commitments: commitmentsSpec,
    donations: donationsSpec,
  };
  return [
    ...Object.entries(specs).map(([name, build]) => ({
      name,
      address: contracts[name as keyof typeof specs],
      build,
    })),
    ...(contracts.receipts
      ? [{ name: 'receipts', address: contracts.receipts, build: receiptsSpec }]
      : []),
    ...Object.entries(oracles).map(([name, address]) => ({ name, address, build: oracleSpec })),
  ];
}

export function contractName(config: Config, address: string): string {
  return ownContracts(config).find((own) => own.address === address)?.name ?? address;
}

export interface InstalledCode extends OwnContract {
  wasmHash: string | undefined;
  state: 'known' | 'earlier' | 'unknown' | 'missing';
}

/** The code that each contract runs now. One request. */
export function readInstalledCode(chain: Chain): Promise<InstalledCode[]> {
  return Promise.all(
    ownContracts(chain.config).map(async (own): Promise<InstalledCode> => {
      const instance = await readInstance(chain, own.address);
      if (!instance) return { ...own, wasmHash: undefined, state: 'missing' };
      noteUnit(chain, own.address, instance);
      const { wasmHash } = instance;
      if (wasmHash === own.build.wasmHash) return { ...own, wasmHash, state: 'known' };
      return { ...own, wasmHash, state: isEarlierRelease(wasmHash) ? 'earlier' : 'unknown' };
    }),
  );
}
