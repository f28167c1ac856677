// A transaction that gathers signatures: examine it, add one, and send it once they are enough.
import { encodeBytes, type Transaction } from '@stellar/stellar-sdk/xdr';
import type { Chain } from '../chain.ts';
import { checkRecipientOf } from '../commitments/receipts.ts';
import { minAmount } from '../tokens/amounts.ts';
import {
  type Confirmed,
  type ExecuteOptions,
  requireConfirmed,
  submitSigned,
} from '../transactions/execute.ts';
import { defaultJournal, settleUnknown } from '../transactions/journal.ts';
import { prepare, type Prepared } from '../transactions/prepare.ts';
import { weightOf } from '../transactions/quorum.ts';
import {
  closeEnvelope,
  hashOf,
  openEnvelope,
  signChecked,
  type Signer,
} from '../transactions/signer.ts';
import { requireCurrent, requireSameNeeds } from './freshness.ts';
import { EnvelopeError, parseEnvelope } from './links.ts';
import { withPoolWords } from './pool-words.ts';
import { readTransaction } from './reading.ts';
import { justEnough, type Signatures, sortSignatures } from './signatures.ts';
import type { Argument } from './wording.ts';

export interface Proposal {
  tx: Transaction;
  /** In hex. A hardware wallet shows this. */
  hash: string;
  /** Fees, sequence and time bound are the envelope's; what it moves is from a fresh simulation. */
  prepared: Prepared<unknown>;
  args: Argument[];
  signatures: Signatures;
  gathered: number;
  /** With the signatures so far, to pass on. */
  envelope: string;
  /** Why it cannot be sent yet. */
  waitingFor: string | undefined;
}

function whatIsMissing(weight: number, earlier: bigint): string | undefined {
  if (weight > 0) return `It needs more signatures: a weight of ${weight} is missing.`;
  if (earlier === 0n) return undefined;
  return `${earlier === 1n ? 'An earlier transaction' : `${earlier} earlier transactions`} of this account must be sent first.`;
}

/** Takes an envelope or a link. Throws unless it is a call to this deployment that would work now. */
export async function examine(chain: Chain, text: string): Promise<Proposal> {
  const given = parseEnvelope(text);
  const { tx } = given;
  const reading = readTransaction(chain, tx);
  const { account, intent, args, bid, validUntil } = reading;
  const hash = encodeBytes(hashOf(tx, chain.passphrase), 'hex');
  const quorum = await requireCurrent(chain, reading, tx.seqNum, hash);
  const { valid: signatures, hasStrangers } = await sortSignatures(given, chain.passphrase, quorum);
  if (hasStrangers) {
    throw new EnvelopeError(
      'A signature on it does not match. It was changed after it was signed, or signed for another network or by someone who is not a signer of the account.',
    );
  }
  const warning = await checkRecipientOf(chain, intent.call);
  const fresh = await prepare(chain, account, { ...intent, warning });
  requireSameNeeds(reading, fresh);
  const likelyFee = fresh.review.likelyFee - fresh.review.bid + minAmount(bid, fresh.review.bid);
  const review = { ...fresh.review, bid, likelyFee, maxFee: BigInt(tx.fee) };
  const gathered = weightOf(quorum, signatures.keys());
  return {
    tx,
    hash,
    prepared: {
      ...fresh,
      envelope: closeEnvelope(tx, []),
      sequence: tx.seqNum,
      validUntil,
      review,
    },
    args: await withPoolWords(chain, args),
    signatures,
    gathered,
    envelope: closeEnvelope(tx, [...signatures.values()]),
    waitingFor: whatIsMissing(quorum.needed - gathered, tx.seqNum - fresh.sequence),
  };
}

export function whyCannotSign(
  { prepared, signatures }: Proposal,
  address: string,
): string | undefined {
  if (signatures.has(address)) return 'The connected account has signed it.';
  return prepared.quorum.weights.has(address)
    ? undefined
    : 'The connected account is not one of its signers.';
}

/** Returns the envelope with one more signature. The wallet is shown none of the others. */
export async function addSignature(
  chain: Chain,
  proposal: Proposal,
  signer: Signer,
): Promise<string> {
  const refusal = whyCannotSign(proposal, signer.address);
  if (refusal) throw new EnvelopeError(refusal);
  const { envelope } = await signChecked(signer, proposal.prepared.envelope, chain.passphrase);
  const { valid } = await sortSignatures(
    openEnvelope(envelope),
    chain.passphrase,
    proposal.prepared.quorum,
  );
  return closeEnvelope(proposal.tx, [...new Map([...proposal.signatures, ...valid]).values()]);
}

/** Examines it once more, and then takes the path of every transaction from the point of signing. */
export async function sendGathered(
  chain: Chain,
  { envelope, prepared: { account } }: Proposal,
  options: ExecuteOptions<unknown> = {},
): Promise<Confirmed<unknown>> {
  const { journal = defaultJournal(chain) } = options;
  return journal.queue(account, async () => {
    await settleUnknown(chain, journal, account, options);
    const { tx, hash, prepared, signatures, waitingFor } = await examine(chain, envelope);
    if (waitingFor) throw new EnvelopeError(waitingFor);
    const signed = { hash, envelope: closeEnvelope(tx, justEnough(signatures, prepared.quorum)) };
    return requireConfirmed(prepared.intent, await submitSigned(chain, prepared, signed, options));
  });
}
