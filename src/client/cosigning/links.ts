// A transaction on its way to be signed elsewhere: a plain envelope, or a link that holds one.
import {
  Preconditions,
  TimeBounds,
  Transaction,
  type TransactionV1Envelope,
} from '@stellar/stellar-sdk/xdr';
import { decodeEach } from '../calls/decode-each.ts';
import { ClientError } from '../errors/errors.ts';
import { maxAmount } from '../tokens/amounts.ts';
import type { Prepared } from '../transactions/prepare.ts';
import { closeEnvelope, openEnvelope } from '../transactions/signer.ts';

/** Time for people in other time zones. Longer, and what it pays for would be likelier to change. */
export const EXPORT_VALID_SECONDS = 24 * 3600;
/** 0.01 XLM. It cannot be raised without new signatures, and only the going rate is charged. */
const EXPORT_BID = 100_000n;
/** A call that touches the network's limit of 400 entries is still shorter. */
const MAX_LINK_CHARACTERS = 100_000;

/** After the `#`, so that it never reaches a server's logs. Another format takes another name. */
const MARK = '#xdr=';
/** Padding, and what a message puts around a link: line breaks, quotes, brackets, a full stop. */
const IGNORED = /[\s=.,;!?"'`“”()<>]/g;

/** The envelope or link cannot be signed or sent here. */
export class EnvelopeError extends ClientError {
  override readonly name = 'EnvelopeError';
}

/** What was reviewed, valid for longer. `position` is its place among several that go in order. */
export function exportEnvelope(
  { envelope, builtAt, review }: Prepared<unknown>,
  position = 0,
): { envelope: string; validUntil: number } {
  const { sourceAccount, fee, seqNum, memo, operations, ext } = openEnvelope(envelope).tx;
  const validUntil = builtAt.time + EXPORT_VALID_SECONDS;
  const cond = Preconditions.precondTime(
    new TimeBounds({ minTime: 0n, maxTime: BigInt(validUntil) }),
  );
  const tx = new Transaction({
    sourceAccount,
    fee: fee + Number(maxAmount(EXPORT_BID - review.bid, 0n)),
    seqNum: seqNum + BigInt(position),
    cond,
    memo,
    operations,
    ext,
  });
  return { envelope: closeEnvelope(tx, []), validUntil };
}

/** In base64url, which chat and mail programs leave whole. */
export function linkFragment(envelope: string): string {
  return MARK + envelope.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Takes an envelope, a link or a link's fragment. Nothing else in a link is ever read. */
export function parseEnvelope(text: string): TransactionV1Envelope {
  if (text.length > MAX_LINK_CHARACTERS) {
    throw new EnvelopeError(
      `This is too long to be a transaction of this site. The limit is ${MAX_LINK_CHARACTERS.toLocaleString('en')} characters.`,
    );
  }
  const digits = (text.split(MARK).at(-1) ?? '')
    .replaceAll(IGNORED, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  const base64 = digits.padEnd(Math.ceil(digits.length / 4) * 4, '=');
  const [envelope] = decodeEach([base64], openEnvelope);
  if (envelope) return envelope;
  throw new EnvelopeError(
    'This is not a whole transaction. Part of it may have been lost in copying: ask for it again.',
  );
}
