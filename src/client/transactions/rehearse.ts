// Simulates an intent, and makes sure that a refusal is really one before explaining it.
import { simulate, type Simulation } from '../calls/read.ts';
import { mayBeTooEarly } from '../errors/by-method.ts';
import { ContractError, RpcError } from '../errors/errors.ts';
import { type Account, readAccount } from '../ledger/accounts.ts';
import type { Network } from '../rpc/network.ts';
import type { Health } from '../rpc/replies.ts';
import { sleep } from '../sleep.ts';
import { noAccountError } from './funds.ts';
import type { Intent } from './intent.ts';
import { blameFunds } from './refused-payment.ts';

interface Rehearsal<Result> {
  account: Account;
  health: Health;
  simulation: Simulation<Result>;
}

/** Three slow ledgers. */
const MAX_WAIT_MS = 20_000;
const POLL_MS = 500;

async function untilLedgerTime(network: Network, time: number): Promise<void> {
  for (let waitedMs = 0; waitedMs < MAX_WAIT_MS; waitedMs += POLL_MS) {
    if ((await network.rpc.getHealth()).latestLedgerCloseTime >= time) return;
    await sleep(POLL_MS);
  }
}

export async function rehearse<Result>(
  network: Network,
  signer: string,
  intent: Intent<Result>,
  askedAt: number | undefined,
  isLastTry = false,
): Promise<Rehearsal<Result>> {
  const { rpc } = network;
  const knownLedger = rpc.progress.latest;
  const simulating = simulate(network, intent.call, signer);
  const [{ account }, health] = await Promise.all([
    readAccount(network, signer),
    rpc.getHealth(),
    // A failure is handled below: the state of the account may be the better explanation.
    simulating.catch(() => undefined),
  ]);
  if (!account) throw noAccountError(network);
  try {
    return { account, health, simulation: await simulating };
  } catch (failure) {
    if (failure instanceof RpcError) throw failure;
    const refusal = failure instanceof ContractError ? failure : undefined;
    const isEarly =
      askedAt !== undefined &&
      health.latestLedgerCloseTime < askedAt &&
      refusal !== undefined &&
      mayBeTooEarly(refusal, intent.call.target?.method);
    // The node that simulated may have been behind those that gave the other two answers.
    if (!isLastTry && (isEarly || rpc.progress.latest > knownLedger)) {
      if (isEarly) await untilLedgerTime(network, askedAt);
      return rehearse(network, signer, intent, askedAt, true);
    }
    if (refusal) await blameFunds(network, signer, account, intent, refusal);
    throw failure;
  }
}
