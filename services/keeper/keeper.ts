import type { Chain } from '#client/chain.ts';
import { execute } from '#client/transactions/execute.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { Service } from '../lifecycle.ts';
import { type Logger, silentLogger } from '../logger.ts';
import { attestationDuty } from './duties/attestations.ts';
import { fundsDuty } from './duties/funds.ts';
import { poolDuty } from './duties/pools.ts';
import { priceDuty } from './duties/prices.ts';
import { rentDuty } from './duties/rent.ts';
import type { DutyContext, FigureName } from './duty.ts';
import { RPC_CHECK, runDuties } from './schedule.ts';
import { panelOf } from './sources/consensus.ts';
import type { PriceSource } from './sources/source.ts';
import { type KeeperHealth, StatusBoard } from './status.ts';

/**
 * Counted from the last close that RPC knows of, while the network wants 10 seconds past its own
 * clock: this allows for a node 80 seconds behind. No more, because a transaction of unknown fate
 * holds up the account's next one until it expires.
 */
const VALID_SECONDS = 90;

export interface KeeperOptions {
  chain: Chain;
  /** Pays every fee, and must be the oracles' relayer. */
  signer: Signer;
  sources: readonly PriceSource[];
  /** How many of them must agree on a price. */
  minSources?: number;
  logger?: Logger;
}

export interface Keeper extends Service {
  health(): KeeperHealth;
  /** By the check that measures it. */
  figure(name: FigureName): Record<string, number>;
}

/** Returns at once. The keeper stores nothing: all that it needs to know is on the ledger. */
export function startKeeper({
  chain,
  signer,
  sources,
  minSources,
  logger = silentLogger,
}: KeeperOptions): Keeper {
  const panel = panelOf(sources, minSources);
  const stopping = new AbortController();
  const { signal } = stopping;
  const context: DutyContext = {
    chain,
    account: signer.address,
    logger,
    signal,
    async send(intent, deadline) {
      const confirmed = await execute(chain, signer, intent, {
        signal: deadline ? AbortSignal.any([signal, deadline]) : signal,
        validSeconds: VALID_SECONDS,
        maxAttempts: 1,
      });
      return confirmed.result;
    },
  };
  const duties = [
    ...Object.entries(chain.config.oracles).map(([name, address]) =>
      priceDuty(context, { name, address }, panel),
    ),
    poolDuty(context),
    attestationDuty(context),
    rentDuty(context),
    fundsDuty(context),
  ];
  const board = new StatusBoard([RPC_CHECK, ...duties.map(({ name }) => name)], logger);
  logger.info({ account: signer.address, sources: sources.map(({ name }) => name) }, 'Started');
  const running = runDuties(duties, { chain, board, signal });
  return {
    health: () => board.health(),
    figure: (name) => board.figure(name),
    stop() {
      stopping.abort();
      return running;
    },
  };
}
