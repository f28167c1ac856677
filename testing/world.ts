// A sandbox with the real deployment on it, and the verbs that tests share.
import { Keypair } from '@stellar/stellar-sdk/base';
import {
  type DemoAccounts,
  demoSigners,
  deployToSandbox,
  restoreConfig,
  type SandboxConfig,
} from '#cli/sandbox-deployment.ts';
import type { Call } from '#client/calls/contract.ts';
import { read } from '#client/calls/read.ts';
import { type Chain, createChain } from '#client/chain.ts';
import { ContractError, HostError } from '#client/errors/errors.ts';
import { advanceTime, fundWithFriendbot, holdLedger } from '#client/sandbox/controls.ts';
import { readBalance } from '#client/tokens/balances.ts';
import { tokenAt } from '#client/tokens/tokens.ts';
import {
  type Confirmed,
  requireConfirmed,
  submit,
  TransactionError,
} from '#client/transactions/execute.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { prepare, type Prepared } from '#client/transactions/prepare.ts';
import { keypairSigner, type Signer } from '#client/transactions/signer.ts';
import { type Sandbox, type SandboxOptions, startSandbox } from '#sandbox/sandbox.ts';
import { listen } from '#services/listen.ts';
import { deployedLedger } from './snapshots.ts';
import { prepareUnchecked } from './unchecked.ts';

/** An intent passes through the client's checks. A bare call goes straight to the contract. */
export type Action<Result> = Intent<Result> | Call<Result>;

export type TestAccount = Signer & { secret: string };

/** Acts on any sandbox deployment, whoever started it. */
export class World {
  readonly config: SandboxConfig;
  readonly chain: Chain;
  readonly accounts: DemoAccounts;
  readonly tokens: SandboxConfig['tokens'];

  constructor(config: SandboxConfig) {
    this.config = config;
    this.chain = createChain(config);
    this.accounts = demoSigners(config);
    this.tokens = config.tokens;
  }

  read<Result>(call: Call<Result>): Promise<Result> {
    return read(this.chain, call);
  }

  async balance(token: string, holder: string | Signer): Promise<bigint> {
    const address = typeof holder === 'string' ? holder : holder.address;
    return (await readBalance(this.chain, token, address)).amount;
  }

  /** Has 10,000 XLM, and the amounts given. With `USDC`, even 0n, it has the trustline. */
  async newAccount(holdings: { USDC?: bigint; BTC?: bigint } = {}): Promise<TestAccount> {
    const secret = Keypair.random().secret();
    const account = { ...keypairSigner(secret), secret };
    await fundWithFriendbot(this.config.friendbotUrl, account.address);
    if (holdings.USDC !== undefined) {
      await this.send(account, tokenAt(this.tokens.USDC).trust({ addr: account.address }));
    }
    for (const symbol of ['USDC', 'BTC'] as const) {
      const amount = holdings[symbol];
      if (amount) await this.mint(this.tokens[symbol], account.address, amount);
    }
    return account;
  }

  async mint(token: string, to: string, amount: bigint): Promise<void> {
    await this.send(this.accounts.admin, tokenAt(token).mint({ to, amount }));
  }

  prepare<Result>(signer: Signer, action: Action<Result>): Promise<Prepared<Result>> {
    return 'call' in action
      ? prepare(this.chain, signer.address, action)
      : prepareUnchecked(this.chain, signer.address, action);
  }

  /** Never rebuilds. A contract's refusal is thrown as its `ContractError`, in simulation or not. */
  async submit<Result>(signer: Signer, prepared: Prepared<Result>): Promise<Confirmed<Result>> {
    const outcome = await submit(this.chain, signer, prepared);
    if (outcome.error instanceof ContractError) throw outcome.error;
    return requireConfirmed(prepared.intent, outcome);
  }

  async send<Result>(signer: Signer, action: Action<Result>): Promise<Confirmed<Result>> {
    return this.submit(signer, await this.prepare(signer, action));
  }

  /** Simulates all on the same state, then applies them in one ledger, in the order given. */
  async sendTogether<Result>(
    sends: (readonly [Signer, Action<Result>])[],
  ): Promise<PromiseSettledResult<Confirmed<Result>>[]> {
    const batch = await Promise.all(
      sends.map(async ([signer, action]) => ({
        signer,
        prepared: await this.prepare(signer, action),
      })),
    );
    await holdLedger(this.chain, true);
    try {
      for (const { signer, prepared } of batch) {
        const signed = await signer.sign(prepared.envelope, this.chain.passphrase);
        await this.chain.rpc.sendTransaction(signed);
      }
    } finally {
      await holdLedger(this.chain, false);
    }
    // Signatures are deterministic, so this sends the same envelopes again and finds how they ended.
    return Promise.allSettled(batch.map(({ signer, prepared }) => this.submit(signer, prepared)));
  }

  /** Whether the ledger refuses `call` for want of a signature when `outsider` sends it. */
  async lacksSignature(outsider: Signer, call: Call<unknown>): Promise<boolean> {
    try {
      await this.send(outsider, call);
      return false;
    } catch (error) {
      if (!(error instanceof TransactionError)) throw error;
      const failure = error.cause instanceof Error ? error.cause.cause : undefined;
      return failure instanceof HostError && failure.details?.includes('sceAuth') === true;
    }
  }

  /** The latest ledger's time, in Unix seconds. */
  async now(): Promise<bigint> {
    return BigInt((await this.chain.rpc.getHealth()).latestLedgerCloseTime);
  }

  skip(seconds: number | bigint): Promise<void> {
    return advanceTime(this.chain, Number(seconds));
  }

  async skipTo(time: bigint): Promise<void> {
    const seconds = time - (await this.now());
    if (seconds > 0n) await this.skip(seconds);
  }
}

export type RunningWorld = World & { url: string; sandbox: Sandbox; stop(): Promise<void> };

export interface WorldOptions extends Omit<SandboxOptions, 'snapshot'> {
  /** Deploys anew. Otherwise worlds start from one snapshot, with the same contracts and accounts. */
  isFresh?: boolean;
}

/** Pass `now: () => fixed` for a clock that moves only when the test skips time. */
export async function startWorld({
  isFresh,
  ...options
}: WorldOptions = {}): Promise<RunningWorld> {
  const saved = isFresh ? undefined : await deployedLedger((options.now ?? Date.now)());
  const sandbox = await startSandbox({ ...options, snapshot: saved?.snapshot });
  const { url, close } = await listen(sandbox.fetch);
  const stop = async (): Promise<void> => {
    await close();
    await sandbox.stop();
  };
  const config = saved ? restoreConfig(saved, url) : await deployToSandbox(url);
  return Object.assign(new World(config), { url, sandbox, stop });
}
