import { SorobanAuthorizationEntry, SorobanTransactionData } from '@stellar/stellar-sdk/xdr';
import { ClientError } from '../errors/errors.ts';
import type { Network } from '../rpc/network.ts';
import { formatXlm } from '../tokens/amounts.ts';
import { checkAuthorisations } from './authorisation.ts';
import { chooseBid, readGoingRate } from './bid.ts';
import { buildEnvelope } from './envelope.ts';
import { fitInOneTransaction, padResources } from './fees.ts';
import { foreseeTransfers } from './foresee.ts';
import { requireTrustlineReserve, requireXlm } from './funds.ts';
import type { Intent } from './intent.ts';
import { checkPayeeOf } from './payee.ts';
import { type Quorum, quorumOf } from './quorum.ts';
import { rehearse } from './rehearse.ts';
import { describeMovements, type Review } from './review.ts';

/** Long enough to read the review and unlock a wallet; short enough to wait out when in doubt. */
const DEFAULT_VALID_SECONDS = 300;
/** An envelope's fee is a 32-bit number of stroops. */
const MAX_FEE = 2n ** 32n - 1n;

/** A simulation does not keep to the network's limits on size, so it can pass and not be sendable. */
export class TooLargeError extends ClientError {}

const TOO_LARGE = 'It goes past the network’s limits for one transaction.';
const TOO_MUCH_ARCHIVED =
  'It needs more archived data than one transaction can restore. Restore a contract first, on the Health tab of the admin page: anyone can.';

/** A transaction that is ready to be signed. */
export interface Prepared<Result> {
  intent: Intent<Result>;
  account: string;
  /** Unsigned, as base64 XDR. */
  envelope: string;
  sequence: bigint;
  /** The latest ledger when it was built, and that ledger's time in Unix seconds. */
  builtAt: { ledger: number; time: number };
  validUntil: number;
  review: Review;
  quorum: Quorum;
  /** What the call returned in the simulation. */
  expected: Result;
  /** What the simulation measured, before padding. */
  instructions: number;
}

export interface PrepareOptions {
  /** How long the transaction stays valid. 300 by default. */
  validSeconds?: number;
  /**
   * The ledger time, in Unix seconds, that the user was shown on asking. A simulation runs at the
   * last closed ledger's time, so a call refused as too early waits for that time and tries again.
   */
  askedAt?: number;
}

/** Checks and simulates `intent` for `signer`, in one round trip when all is well. Sends nothing. */
export async function prepare<Result>(
  network: Network,
  signer: string,
  intent: Intent<Result>,
  options: PrepareOptions | number = {},
): Promise<Prepared<Result>> {
  const { validSeconds = DEFAULT_VALID_SECONDS, askedAt } =
    typeof options === 'number' ? { validSeconds: options } : options;
  const [{ account, health, simulation }, goingRate, warning] = await Promise.all([
    rehearse(network, signer, intent, askedAt),
    readGoingRate(network),
    checkPayeeOf(network, intent.call),
  ]);

  const auth = simulation.auth.map((entry) => SorobanAuthorizationEntry.fromXdr(entry, 'base64'));
  const authorised = checkAuthorisations(signer, intent, auth);
  const measured = SorobanTransactionData.fromXdr(simulation.transactionData, 'base64');
  const { data, likelyResourceFee } = padResources(measured, intent.call.target?.method);
  const restoredEntries =
    data.ext.type === 'resourceExt' ? data.ext.resourceExt.archivedSorobanEntries.length : 0;
  if (!fitInOneTransaction(data.resources)) {
    throw new TooLargeError(restoredEntries > 0 ? TOO_MUCH_ARCHIVED : TOO_LARGE);
  }
  const bid = chooseBid(goingRate);
  const maxFee = data.resourceFee + bid;
  if (maxFee > MAX_FEE) {
    throw new ClientError(
      `The network fee of ${formatXlm(maxFee)} is more than one transaction can pay.`,
    );
  }
  if (intent.maxFee !== undefined && maxFee > intent.maxFee) {
    throw new ClientError(
      `The network fee could be ${formatXlm(maxFee)}, more than the ${formatXlm(intent.maxFee)} allowed.`,
    );
  }
  await requireTrustlineReserve(network, account, intent.call, maxFee);
  requireXlm(network, account, authorised, maxFee);

  const foreseen = await foreseeTransfers(network, intent.call, simulation);
  const review: Review = {
    ...(await describeMovements(network, signer, foreseen, authorised)),
    likelyFee: likelyResourceFee + bid,
    maxFee,
    bid,
    restoredEntries,
    warning: intent.warning ?? warning,
  };

  // The time bound comes from the ledger's clock, so a wrong device clock has no effect.
  const validUntil = health.latestLedgerCloseTime + validSeconds;
  const sequence = account.sequence + 1n;
  const { operation } = intent.call;
  return {
    intent,
    account: signer,
    envelope: buildEnvelope({
      source: signer,
      operation,
      sequence,
      validUntil,
      bid,
      data,
      auth,
    }).toXdr('base64'),
    sequence,
    builtAt: { ledger: health.latestLedger, time: health.latestLedgerCloseTime },
    validUntil,
    review,
    quorum: quorumOf(signer, account, operation),
    expected: simulation.result,
    instructions: measured.resources.instructions,
  };
}
