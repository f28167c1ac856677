// An envelope ages while it is passed round. One that can no longer work is not worth a signature.
import type { LedgerKey } from '@stellar/stellar-sdk/xdr';
import type { Chain } from '../chain.ts';
import { readAccount } from '../ledger/accounts.ts';
import type { Prepared } from '../transactions/prepare.ts';
import { type Quorum, quorumOf } from '../transactions/quorum.ts';
import { openEnvelope } from '../transactions/signer.ts';
import { EnvelopeError } from './links.ts';
import type { Reading } from './reading.ts';

/** A signature that stays good for longer is a standing order, which nobody here would expect. */
const MAX_VALID_DAYS = 7;

function stale(reason: string): never {
  throw new EnvelopeError(`This transaction is out of date: ${reason}. Prepare it again.`);
}

/** Checks its sequence number and time bound. Returns who may sign it today. */
export async function requireCurrent(
  chain: Chain,
  reading: Reading,
  sequence: bigint,
  hash: string,
): Promise<Quorum> {
  const [{ account }, { latestLedgerCloseTime: now }] = await Promise.all([
    readAccount(chain, reading.account),
    chain.rpc.getHealth(),
  ]);
  if (!account) throw new EnvelopeError('Its account is not on this network.');
  if (sequence <= account.sequence) {
    const { status } = await chain.rpc.getTransaction(hash);
    if (status === 'SUCCESS')
      throw new EnvelopeError(
        'This transaction has already gone through. There is nothing more to do.',
      );
    if (status === 'FAILED') stale('it was sent, and failed');
    // Servers forget after a week, so it may have been this very one.
    throw new EnvelopeError(
      'This transaction is out of date: the account has used its sequence number. Check that what it does is still undone, and then prepare it again.',
    );
  }
  if (now > reading.validUntil) stale('its time limit has passed');
  if (reading.validUntil - now > MAX_VALID_DAYS * 86_400)
    throw new EnvelopeError(
      `This transaction is refused: it stays valid for more than ${MAX_VALID_DAYS} days.`,
    );
  return quorumOf(reading.account, account, reading.intent.call.operation);
}

const covers = (declared: LedgerKey[], needed: LedgerKey[]): boolean =>
  needed.every((key) => declared.some((each) => each.equals(key)));

/** It must authorise exactly what the call needs now, and declare and pay for no less. */
export function requireSameNeeds({ auth, data }: Reading, fresh: Prepared<unknown>): void {
  const { operations, ext } = openEnvelope(fresh.envelope).tx;
  const needed = operations.flatMap(({ body }) =>
    body.type === 'invokeHostFunction' ? body.invokeHostFunctionOp.auth : [],
  );
  if (needed.length !== auth.length || !needed.every((entry, index) => auth[index]?.equals(entry)))
    stale('it does not authorise exactly what the call needs now');
  const { readOnly, readWrite } = data.resources.footprint;
  const isEnough =
    ext.type === 'sorobanData' &&
    covers(readWrite, ext.sorobanData.resources.footprint.readWrite) &&
    covers([...readOnly, ...readWrite], ext.sorobanData.resources.footprint.readOnly) &&
    data.resources.instructions >= fresh.instructions &&
    data.resourceFee >= fresh.review.likelyFee - fresh.review.bid;
  if (!isEnough) stale('the ledger has changed, and the call now needs more than it provides for');
}
