import { afterAll, beforeAll, beforeEach } from 'vitest';
import { createChain, type Chain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import { tipIntent } from '#client/donations/intents.ts';
import type { TransportOptions } from '#client/rpc/transport.ts';
import { xlm, type Token } from '#client/tokens/tokens.ts';
import type { Intent } from '#client/transactions/intent.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { startFaultProxy, type FaultProxy } from './fault-proxy.ts';
import { startWorld, type RunningWorld } from './world.ts';

export interface Rig {
  world: RunningWorld;
  proxy: FaultProxy;
  /** Reaches the sandbox through the proxy. */
  chain: Chain;
  /** Another client, with no history, whose config differs by `changes`. */
  connect(changes?: Partial<Config>, options?: TransportOptions): Chain;
  /** A tip to the treasury: the simplest payment there is. */
  tip(donor: Signer, amount: bigint, token?: Token): Intent<undefined>;
  tipsReceived(): Promise<bigint>;
}

/** One sandbox for the file; for each test, a client with no history and a proxy with no faults. */
export function useRig(): Rig {
  const rig = {
    connect: (changes, options) =>
      createChain(
        { ...rig.world.config, rpcUrl: rig.proxy.url, ...changes },
        { retryDelaysMs: [1, 1], timeoutMs: 3000, holdUpMs: 1000, ...options },
      ),
    tip: (donor, amount, token = xlm(rig.chain)) =>
      tipIntent(rig.chain, {
        donor: donor.address,
        recipient: rig.world.accounts.treasury.address,
        token,
        amount,
      }),
    async tipsReceived() {
      const { chain, accounts, tokens } = rig.world;
      const call = chain.donations.get_donations({
        recipient: accounts.treasury.address,
        token: tokens.XLM,
      });
      return (await rig.world.read(call)).total;
    },
  } as Rig;
  beforeAll(async () => {
    rig.world = await startWorld();
    rig.proxy = await startFaultProxy(rig.world.config.rpcUrl);
  });
  beforeEach(() => {
    rig.proxy.inject();
    rig.proxy.requests.length = 0;
    rig.chain = rig.connect();
  });
  afterAll(async () => {
    await rig.proxy.stop();
    await rig.world.stop();
  });
  return rig;
}
