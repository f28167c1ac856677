import { SANDBOX_PASSPHRASE } from '#client/config.ts';
import { type Keeper, type KeeperOptions, startKeeper } from './keeper.ts';
import { startSimulatedSource } from './sources/simulated.ts';

/** A keeper whose only source is a simulated one, which it starts on loopback and stops again. */
export async function startSandboxKeeper(
  options: Omit<KeeperOptions, 'sources' | 'minSources'>,
): Promise<Keeper> {
  const { chain } = options;
  if (chain.passphrase !== SANDBOX_PASSPHRASE) {
    throw new Error('Simulated prices are only ever posted to the sandbox.');
  }
  const source = await startSimulatedSource(async () =>
    BigInt((await chain.rpc.getHealth()).latestLedgerCloseTime),
  );
  const keeper = startKeeper({ ...options, sources: [source] });
  return {
    ...keeper,
    async stop() {
      await keeper.stop();
      await source.stop();
    },
  };
}
