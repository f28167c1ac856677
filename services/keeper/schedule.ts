// One loop watches the ledger, and each duty runs in a loop of its own, so that a slow source or a
// long line of pools never holds up a price.
import type { Chain } from '#client/chain.ts';
import { requirePassphrase } from '#client/rpc/network.ts';
import { sleep, unlessAborted } from '#client/sleep.ts';
import type { Duty, Head } from './duty.ts';
import type { StatusBoard } from './status.ts';

export const RPC_CHECK = 'rpc';

const MIN_POLL_MS = 200;
/** After failures in a row, a duty waits up to this many polls: 30 s on a public network. */
const MAX_BACKOFF_POLLS = 6;

/** A dozen ledgers of a public network. */
const STALL_SECONDS = 60;

interface Schedule {
  chain: Chain;
  board: StatusBoard;
  signal: AbortSignal;
  pollMs: number;
  /** `next` is replaced each time that it is resolved. */
  heads: { next: PromiseWithResolvers<Head> };
}

/** Resolves once `signal` has aborted and every duty has returned. */
export async function runDuties(
  duties: Duty[],
  { chain, board, signal }: Pick<Schedule, 'chain' | 'board' | 'signal'>,
): Promise<void> {
  const pollMs = Math.max(chain.ledgerCloseMs, MIN_POLL_MS);
  const heads = { next: Promise.withResolvers<Head>() };
  const schedule = { chain, board, signal, pollMs, heads };
  await Promise.all([...duties.map((duty) => repeat(duty, schedule)), watchLedger(schedule)]);
}

/** Duties wait for a new ledger, so on a server that is stuck each would go on looking well. */
function requireProgress(
  { ledgerCloseMs }: Chain,
  { ledger, seenAtMs }: { ledger: number; seenAtMs: number },
): void {
  // A sandbox that closes ledgers on demand may rightly stand still.
  if (ledgerCloseMs === 0) return;
  const limitMs = Math.max(STALL_SECONDS * 1000, 2 * ledgerCloseMs);
  if (performance.now() - seenAtMs <= limitMs) return;
  throw new Error(`RPC has stood at ledger ${ledger} for over ${limitMs / 1000} seconds.`);
}

async function watchLedger({ chain, board, signal, pollMs, heads }: Schedule): Promise<void> {
  let isRightNetwork = false;
  let newest = { ledger: 0, seenAtMs: 0 };
  while (!signal.aborted) {
    try {
      if (!isRightNetwork) await requirePassphrase(chain);
      isRightNetwork = true;
      const { latestLedger, latestLedgerCloseTime } = await chain.rpc.getHealth();
      if (latestLedger > newest.ledger)
        newest = { ledger: latestLedger, seenAtMs: performance.now() };
      requireProgress(chain, newest);
      board.pass(RPC_CHECK, { figures: { ledger: latestLedger } });
      heads.next.resolve({ ledger: latestLedger, time: BigInt(latestLedgerCloseTime) });
      heads.next = Promise.withResolvers();
    } catch (error) {
      board.fail(RPC_CHECK, error);
    }
    await sleep(pollMs, signal);
  }
}

async function repeat(duty: Duty, { board, signal, pollMs, heads }: Schedule): Promise<void> {
  let done = { ledger: 0, nextAt: 0n };
  let failures = 0;
  while (!signal.aborted) {
    try {
      const head = await unlessAborted(heads.next.promise, signal);
      if (head.ledger === done.ledger || head.time < done.nextAt) continue;
      const report = await duty.run(head);
      board.pass(duty.name, report);
      done = { ledger: head.ledger, nextAt: report.nextAt ?? 0n };
      failures = 0;
    } catch (error) {
      if (signal.aborted) return;
      board.fail(duty.name, error);
      await sleep(Math.min(failures++, MAX_BACKOFF_POLLS) * pollMs, signal);
    }
  }
}
