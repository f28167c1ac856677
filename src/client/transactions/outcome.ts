// Reads how a transaction ended, and completes its record. The status comes from RPC's plain word
// for it, so XDR that cannot be decoded loses detail but never turns a success into a failure.
import { scValToNative } from '@stellar/stellar-sdk/base';
import { ContractEvent, ScVal, TransactionMeta } from '@stellar/stellar-sdk/xdr';
import type { Target } from '../calls/contract.ts';
import { decodeEach } from '../calls/decode-each.ts';
import { decodeDiagnostics } from '../calls/read.ts';
import { ClientError, ContractError } from '../errors/errors.ts';
import { explainFailure } from '../errors/explain.ts';
import { decodeBody, type DecodedEvent } from '../events/decode.ts';
import { emitterOf, findTransfers, netChanges } from '../events/transfers.ts';
import type { Network } from '../rpc/network.ts';
import type { AppliedTransaction } from '../rpc/replies.ts';
import { readToken } from '../tokens/tokens.ts';
import { MAX_BID, neededBid } from './bid.ts';
import type { Ending } from './follow.ts';
import type { RecordedChange, TransactionRecord } from './records.ts';
import { COLLIDED, OUTBID, readResultCode } from './result-codes.ts';

export interface Outcome {
  record: TransactionRecord;
  returned: ScVal;
  events: DecodedEvent[];
  /** Why it failed or expired. */
  error?: ClientError;
  canRebuild: boolean;
}

function returnedValue(metaXdr: string): ScVal {
  const [meta] = decodeEach([metaXdr], (text) => TransactionMeta.fromXdr(text, 'base64'));
  return (meta?.type === 'v4' ? meta.v4.sorobanMeta?.returnValue : undefined) ?? ScVal.scvVoid();
}

async function actualChanges(
  network: Network,
  record: TransactionRecord,
  events: ContractEvent[],
): Promise<RecordedChange[]> {
  const changes = [...netChanges(findTransfers(events), record.account)].map(
    async ([token, amount]) => {
      const { symbol, decimals } =
        record.changes.find((reviewed) => reviewed.token === token) ??
        // Without an answer, the amount stays exact in the token's smallest unit.
        (await readToken(network, token).catch(() => ({
          symbol: `units of ${token}`,
          decimals: 0,
        })));
      return { token, symbol, decimals, amount };
    },
  );
  return Promise.all(changes);
}

function withoutEffect(
  record: TransactionRecord,
  status: 'failed' | 'expired',
  error: ClientError,
  canRebuild: boolean,
): Outcome {
  const { message, details } = error;
  return {
    record: { ...record, status, changes: [], error: { message, details } },
    returned: ScVal.scvVoid(),
    events: [],
    error,
    canRebuild,
  };
}

async function readApplied(
  network: Network,
  pending: TransactionRecord,
  transaction: AppliedTransaction,
  target: Target | undefined,
): Promise<Outcome> {
  const {
    code,
    message,
    canRebuild,
    feeCharged = pending.maxFee,
  } = readResultCode(transaction.resultXdr);
  const record = {
    ...pending,
    applied: { ledger: transaction.ledger, time: transaction.createdAt, feeCharged },
  };
  if (transaction.status === 'FAILED') {
    if (code !== 'invokeHostFunctionTrapped') {
      return withoutEffect(
        record,
        'failed',
        new ClientError(message, { details: code }),
        canRebuild,
      );
    }
    const failure = explainFailure(
      network.specs,
      target,
      decodeDiagnostics(transaction.diagnosticEventsXdr),
      code,
    );
    if (failure instanceof ContractError) return withoutEffect(record, 'failed', failure, false);
    // It passed its simulation, so the state moved. Many servers send no diagnostics; simulating
    // again then either works or names the contract's reason.
    const collision = new ClientError(COLLIDED, { cause: failure, details: failure.details });
    return withoutEffect(record, 'failed', collision, true);
  }
  const returned = returnedValue(transaction.resultMetaXdr);
  const events = decodeEach(transaction.events.contractEventsXdr.flat(), (event) =>
    ContractEvent.fromXdr(event, 'base64'),
  );
  const isWhole =
    events.length > 0 && events.length === transaction.events.contractEventsXdr.flat().length;
  // With events missing or unreadable, the reviewed amounts are the best that is known.
  const changes = isWhole ? await actualChanges(network, record, events) : record.changes;
  const [result] = decodeEach([returned], (value): unknown => scValToNative(value));
  return {
    record: {
      ...record,
      status: 'confirmed',
      result,
      changes,
    },
    returned,
    events: events.map((event) => decodeBody(network, emitterOf(event), () => event.body.v0)),
    canRebuild: false,
  };
}

export async function readOutcome(
  network: Network,
  record: TransactionRecord,
  ending: Ending,
  target?: Target,
): Promise<Outcome> {
  switch (ending.kind) {
    case 'applied':
      return readApplied(network, record, ending.transaction, target);
    case 'refused': {
      const { code, message } = ending.reason;
      // Another signature is not worth asking for when the fee needed is over the cap.
      const isHopeless = code === OUTBID && neededBid(record, ending.reason) > MAX_BID;
      const canRebuild = ending.reason.canRebuild && !isHopeless;
      return withoutEffect(
        record,
        code === 'txTooLate' ? 'expired' : 'failed',
        new ClientError(message, { details: code }),
        canRebuild,
      );
    }
    case 'expired':
      return withoutEffect(
        record,
        'expired',
        new ClientError('No ledger included it within its time limit.'),
        false,
      );
    case 'unknown':
      return { record, returned: ScVal.scvVoid(), events: [], canRebuild: false };
  }
}
