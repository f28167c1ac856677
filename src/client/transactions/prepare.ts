import { SorobanAuthorizationEntry, SorobanTransactionData } from '@stellar/stellar-sdk/xdr';
import { decodeDiagnostics, simulate } from '../calls/read.ts';
import { ClientError, ContractError } from '../errors/errors.ts';
import { findTransfers } from '../events/transfers.ts';
import { readAccount } from '../ledger/accounts.ts';
import type { Network } from '../rpc/network.ts';
import { formatXlm } from '../tokens/amounts.ts';
import { checkAuthorisations } from './authorisation.ts';
import { buildEnvelope } from './envelope.ts';
import { chooseBid, padResources } from './fees.ts';
import { blameFunds, noAccountError, requireXlm } from './funds.ts';
import type { Intent } from './intent.ts';
import { describeMovements, type Review } from './review.ts';

/** Long enough to read the review and unlock a wallet; short enough to wait out when in doubt. */
const DEFAULT_VALID_SECONDS = 300;
/** An envelope's fee is a 32-bit number of stroops. */
const MAX_FEE = 2n ** 32n - 1n;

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
  /** What the call returned in the simulation. */
  expected: Result;
  /** What the simulation measured, before padding. */
  instructions: number;
}

/** Checks and simulates `intent` for `signer`, in one round trip when all is well. Sends nothing. */
export async function prepare<Result>(
  network: Network,
  signer: string,
  intent: Intent<Result>,
  validSeconds: number = DEFAULT_VALID_SECONDS,
): Promise<Prepared<Result>> {
  const simulating = simulate(network, intent.call, signer);
  const [{ account }, health, feeStats] = await Promise.all([
    readAccount(network, signer),
    network.rpc.getHealth(),
    network.rpc.getFeeStats(),
    // A failure is handled below: the state of the account may be the better explanation.
    simulating.catch(() => undefined),
  ]);
  if (!account) throw noAccountError(network);
  const simulation = await simulating.catch(async (failure: unknown) => {
    if (failure instanceof ContractError) {
      await blameFunds(network, signer, account, intent.spends ?? [], failure);
    }
    throw failure;
  });

  const auth = simulation.auth.map((entry) => SorobanAuthorizationEntry.fromXdr(entry, 'base64'));
  const authorised = checkAuthorisations(signer, intent, auth);
  const measured = SorobanTransactionData.fromXdr(simulation.transactionData, 'base64');
  const { data, likelyResourceFee } = padResources(measured, intent.call.target?.method);
  const bid = chooseBid(feeStats.sorobanInclusionFee.p90);
  const maxFee = data.resourceFee + bid;
  if (maxFee > MAX_FEE) {
    throw new ClientError(
      `The network fee of ${formatXlm(maxFee)} is more than one transaction can pay.`,
    );
  }
  requireXlm(network, account, authorised, maxFee);

  const events = decodeDiagnostics(simulation.events)
    .filter(
      ({ inSuccessfulContractCall, event }) =>
        inSuccessfulContractCall && event.type.name === 'contract',
    )
    .map(({ event }) => event);
  const review: Review = {
    ...(await describeMovements(network, signer, findTransfers(events), authorised)),
    likelyFee: likelyResourceFee + bid,
    maxFee,
    bid,
    restoredEntries:
      data.ext.type === 'resourceExt' ? data.ext.resourceExt.archivedSorobanEntries.length : 0,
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
    expected: simulation.result,
    instructions: measured.resources.instructions,
  };
}
