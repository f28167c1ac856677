import { SANDBOX_PASSPHRASE } from '#client/config.ts';
import { type Keeper, type KeeperOptions, startKeeper } from './keeper.ts';
import { simulatedSource } from './sources/simulated.ts';

/** A keeper whose only source is a simulated one. */
export function startSandboxKeeper(options: Omit<KeeperOptions, 'sources' | 'minSources'>): Keeper {
  const { chain } = options;
  if (chain.passphrase !== SANDBOX_PASSPHRASE) {
    throw new Error('Simulated prices are only ever posted to the sandbox.');
  }
  const source = simulatedSource(async () =>
    BigInt((await chain.rpc.getHealth()).latestLedgerCloseTime),
  );
  return startKeeper({ ...options, sources: [source] });
}
