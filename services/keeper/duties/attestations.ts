import { readVersion } from '#client/access/versions.ts';
import { symbol } from '#client/calls/codec.ts';
import { CONTRACT_PAGE_SIZE } from '#client/calls/pages.ts';
import { read } from '#client/calls/read.ts';
import { isActive } from '#client/commitments/formulas.ts';
import { attestIntent } from '#client/commitments/intents.ts';
import { readEventPage } from '#client/events/pages.ts';
import type { EventFilter, EventStart } from '#client/rpc/rpc.ts';
import { type Duty, type DutyContext, isNetworkTrouble } from '../duty.ts';
import { describeFailure } from '../status.ts';

const HOUR = 3600n;
const DAY = 24n * HOUR;
/** With the fee's limit, this is the budget. */
export const ATTESTATIONS_PER_HOUR = 10;
/** In stroops. A vault runs inside the call, and could otherwise have it pay any rent. */
const MAX_FEE = 2_000_000n;
/** The oldest ledger that a server keeps moves on while it is being asked. */
const RETENTION_MARGIN_LEDGERS = 100;

/**
 * Attests each commitment that has vault shares once a day. The contract has no list of them, so
 * they are found in the events that RPC keeps, where each day's attestation puts them anew.
 */
export function attestationDuty(context: DutyContext): Duty {
  const { chain, logger, signal } = context;
  const { commitments } = chain;
  /** When each was last attested, by anyone, or last tried. */
  const lastTimes = new Map<string, bigint>();
  let scannedLedger = chain.config.deployLedger ?? 1;
  const filter: EventFilter = {
    type: 'contract',
    contractIds: [commitments.address],
    topics: ['allocate', 'attest'].map((name) => [symbol.encode(name).toXdr('base64'), '**']),
  };

  async function scan(): Promise<void> {
    const { oldestLedger, latestLedger } = await chain.rpc.getHealth();
    const oldest = Math.min(oldestLedger + RETENTION_MARGIN_LEDGERS, latestLedger);
    let start: EventStart = { startLedger: scannedLedger >= oldestLedger ? scannedLedger : oldest };
    for (let isCaughtUp = false; !isCaughtUp;) {
      signal.throwIfAborted();
      const page = await readEventPage(chain, start, [filter]);
      for (const { name, data, time } of page.events) {
        if (name !== 'AttestEvent' && name !== 'AllocateEvent') continue;
        const id = data.commitment_id;
        lastTimes.set(id, name === 'AttestEvent' ? BigInt(time) : (lastTimes.get(id) ?? 0n));
      }
      [start, isCaughtUp] = [{ cursor: page.cursor }, page.isCaughtUp];
    }
    scannedLedger = latestLedger;
  }

  /** The longest waiting first. One without shares is forgotten until its next allocation. */
  async function findDue(now: bigint): Promise<string[]> {
    const due = [...lastTimes]
      .filter(([, last]) => last + DAY <= now)
      .sort(([, a], [, b]) => Number(a - b))
      .map(([id]) => id);
    for (let first = 0; first < due.length; first += CONTRACT_PAGE_SIZE) {
      const commitment_ids = due.slice(first, first + CONTRACT_PAGE_SIZE);
      for (const each of await read(chain, commitments.get_commitments({ commitment_ids }))) {
        if (!isActive(each) || each.allocations.length === 0) lastTimes.delete(each.commitment_id);
      }
    }
    return due.filter((id) => lastTimes.has(id));
  }

  /** A refusal is a vault's doing, and nothing that the keeper's operator can mend. */
  async function attest(commitment_id: string): Promise<void> {
    try {
      await context.send({ ...attestIntent(chain, { commitment_id }), maxFee: MAX_FEE });
      logger.info({ commitment: commitment_id }, 'Attested');
    } catch (error) {
      if (isNetworkTrouble(error) || signal.aborted) throw error;
      logger.warn({ commitment: commitment_id }, `Not attested: ${describeFailure(error)}`);
    }
  }

  let budget = { until: 0n, left: 0 };
  return {
    name: 'attestations',
    async run({ time }) {
      if ((await readVersion(chain, 'commitments')) < 2) return { nextAt: time + HOUR };
      if (time >= budget.until) budget = { until: time + HOUR, left: ATTESTATIONS_PER_HOUR };
      await scan();
      for (const id of (await findDue(time)).slice(0, budget.left)) {
        budget.left--;
        await attest(id);
        lastTimes.set(id, time);
      }
      return { nextAt: budget.until };
    },
  };
}
