// What to offer for a place in the ledger.
import { TransactionEnvelope } from '@stellar/stellar-sdk/xdr';
import { RpcError } from '../errors/errors.ts';
import type { Network } from '../rpc/network.ts';
import { maxAmount, minAmount } from '../tokens/amounts.ts';
import { MIN_BID } from './envelope.ts';

/** The most that is ever offered: 0.1 XLM. */
export const MAX_BID = 1_000_000n;

/** `getFeeStats` covers this many ledgers, so it can take as long to show a surge. */
const STATISTICS_LEDGERS = 50;

interface Refusal {
  feeCharged: bigint | undefined;
}

/** What the network last said that it needs, and in which ledger. */
const surges = new WeakMap<Network['rpc'], { bid: bigint; ledger: number }>();

/** Twice the going rate. The network charges only what it takes to get in. */
export function chooseBid(goingRate: bigint): bigint {
  return minAmount(maxAmount(2n * goingRate, MIN_BID), MAX_BID);
}

/** What nine in ten recent transactions paid, or what a recent refusal asked for if that is more. */
export async function readGoingRate({ rpc }: Network): Promise<bigint> {
  const recent = await rpc.getFeeStats().then(
    ({ sorobanInclusionFee }) => sorobanInclusionFee.p90,
    (error: unknown) => {
      // A bid that is too low costs nothing, so nobody is kept from their money for want of these.
      if (error instanceof RpcError) return MIN_BID;
      throw error;
    },
  );
  const surge = surges.get(rpc);
  const isSurging = surge && rpc.progress.latest - surge.ledger < STATISTICS_LEDGERS;
  return isSurging ? maxAmount(recent, surge.bid) : recent;
}

/** The least bid that might have got a refused transaction in. The refusal names the whole fee. */
export function neededBid(sent: { envelope: string }, { feeCharged = 0n }: Refusal): bigint {
  const envelope = TransactionEnvelope.fromXdr(sent.envelope, 'base64');
  if (envelope.type !== 'envelopeTypeTx') return MIN_BID;
  const { fee, ext } = envelope.v1.tx;
  const resourceFee = ext.type === 'sorobanData' ? ext.sorobanData.resourceFee : 0n;
  const asked = feeCharged > resourceFee ? feeCharged - resourceFee : feeCharged;
  return maxAmount(asked, BigInt(fee) - resourceFee + 1n);
}

/** Raises this connection's next bids, whichever account or caller makes them. */
export function noteOutbid({ rpc }: Network, sent: { envelope: string }, refusal: Refusal): void {
  surges.set(rpc, { bid: neededBid(sent, refusal), ledger: rpc.progress.latest });
}
