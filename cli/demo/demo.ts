import type { Call } from '#client/calls/contract.ts';
import { createChain, type Chain } from '#client/chain.ts';
import { randomSecret } from '#client/deploy/secrets.ts';
import { advanceTime, fundWithFriendbot } from '#client/sandbox/controls.ts';
import { execute } from '#client/transactions/execute.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { keypairSigner, type Signer } from '#client/transactions/signer.ts';
import { demoSigners, type DemoAccounts, type SandboxConfig } from '../sandbox-deployment.ts';

/** The one long stretch that all seeds share, which the crowd fills. It stays well inside the week of events that RPC keeps. */
export const SKIP_SECONDS = 3 * 24 * 3600;

/** What a seed has to work with. */
export interface Demo {
  chain: Chain;
  config: SandboxConfig;
  accounts: DemoAccounts;
  /** A bare call may spend nothing; give an intent for one that does. */
  send<Result>(signer: Signer, action: Call<Result> | Intent<Result>): Promise<Result>;
  /** An account that holds XLM only. */
  newAccount(): Promise<Signer>;
  /** The ledger's time, in Unix seconds. */
  now(): Promise<bigint>;
  /** For minutes or hours. It moves every other seed's clock too. */
  skipTime(seconds: number): Promise<void>;
}

/** The part of a seed that runs once `SKIP_SECONDS` have passed. */
export type AfterSkip = () => Promise<void>;

export function createDemo(config: SandboxConfig): Demo {
  const chain = createChain(config);
  return {
    chain,
    config,
    accounts: demoSigners(config),
    async send(signer, action) {
      const intent = 'call' in action ? action : { title: 'Demo data', call: action };
      return (await execute(chain, signer, intent)).result;
    },
    async newAccount() {
      const signer = keypairSigner(randomSecret());
      await fundWithFriendbot(config.friendbotUrl, signer.address);
      return signer;
    },
    now: async () => BigInt((await chain.rpc.getHealth()).latestLedgerCloseTime),
    skipTime: (seconds) => advanceTime(chain, seconds),
  };
}
