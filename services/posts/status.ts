import type { Chain } from '#client/chain.ts';
import { ClientError } from '#client/errors/errors.ts';
import { requireRecentLedger } from '#client/posts/standing.ts';
import { sleep } from '#client/sleep.ts';
import type { Health } from '../health.ts';
import type { Logger } from '../logger.ts';

export interface PostsHealth extends Health {
  problems: string[];
}

const CHECK_MS = 10_000;

interface Watch {
  chain: Chain;
  now: () => number;
  logger: Logger;
  signal: AbortSignal;
  report: (health: PostsHealth) => void;
}

/** Puts to RPC the test that each request does, so that an outage shows with no visitor. */
export async function watchLedger({ chain, now, logger, signal, report }: Watch): Promise<void> {
  let last: Health['status'] = 'starting';
  while (!signal.aborted) {
    const problems = await requireRecentLedger(chain, { now }).then(
      () => [],
      (error: unknown) => {
        const reason = error instanceof ClientError ? error.details : String(error);
        return [`RPC cannot say who holds keys (${reason}), so nobody is let in.`];
      },
    );
    if (signal.aborted) return;
    const status = problems.length > 0 ? 'failing' : 'ok';
    if (status !== last) logger[status === 'ok' ? 'info' : 'error'](problems[0] ?? 'Working');
    last = status;
    report({ status, problems });
    await sleep(CHECK_MS, signal);
  }
}
