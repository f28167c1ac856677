import * as xdr from '@stellar/stellar-sdk/xdr';
import { decode } from '../encoding.ts';
import type { History } from './history.ts';
import type { ClosedLedger } from './ledgers.ts';
import { minInclusionFee, settings } from './settings.ts';
import type { StoredTransaction } from './transaction-store.ts';

type Hashed = StoredTransaction & { hash: string };

/** All that a ledger did, as stellar-core reports it when it closes. */
export function closeMeta(
  { ledgers, transactions }: History,
  ledger: ClosedLedger,
): xdr.LedgerCloseMetaV2 {
  const applied = ledger.transactions.flatMap((hash) => {
    const stored = transactions.get(hash);
    return stored ? [{ ...stored, hash }] : [];
  });
  const header = ledgers.header(ledger);
  const firstSoroban = applied.length - ledger.sorobanCount;
  const txSet = new xdr.TransactionSetV1({
    previousLedgerHash: header.previousLedgerHash,
    phases: [
      classicPhase(envelopes(applied.slice(0, firstSoroban))),
      sorobanPhase(envelopes(applied.slice(firstSoroban)), ledger.inclusionFee),
    ],
  });
  return new xdr.LedgerCloseMetaV2({
    ext: xdr.LedgerCloseMetaExt.v0(),
    ledgerHeader: new xdr.LedgerHeaderHistoryEntry({
      hash: Buffer.from(ledger.hash, 'hex'),
      header,
      ext: xdr.LedgerHeaderHistoryEntryExt.v0(),
    }),
    txSet: xdr.GeneralizedTransactionSet.v1TxSet(txSet),
    txProcessing: applied.map(processing),
    upgradesProcessing: [],
    scpInfo: [],
    totalByteSizeOfLiveSorobanState: BigInt(settings.rent.stateBytes),
    evictedKeys: [],
  });
}

/** As on the network, a set is not in the order it was applied: a reader must match by hash. */
function envelopes(applied: Hashed[]): xdr.TransactionEnvelope[] {
  return applied
    .toSorted((one, other) => (one.hash < other.hash ? -1 : 1))
    .map(({ reply }) => decode(xdr.TransactionEnvelope, reply.envelopeXdr));
}

function classicPhase(txs: xdr.TransactionEnvelope[]): xdr.TransactionPhase {
  const component = xdr.TxSetComponent.txsetCompTxsMaybeDiscountedFee(
    new xdr.TxSetComponentTxsMaybeDiscountedFee({ baseFee: minInclusionFee, txs }),
  );
  return xdr.TransactionPhase.v0Components(txs.length > 0 ? [component] : []);
}

function sorobanPhase(txs: xdr.TransactionEnvelope[], baseFee: bigint): xdr.TransactionPhase {
  const executionStages = txs.length > 0 ? [[txs]] : [];
  return xdr.TransactionPhase.parallelTxsComponent(
    new xdr.ParallelTxsComponent({ baseFee, executionStages }),
  );
}

function processing({
  hash,
  reply,
  feeChanges,
  refundChanges,
}: Hashed): xdr.TransactionResultMetaV1 {
  const decodeChange = (change: string): xdr.LedgerEntryChange =>
    decode(xdr.LedgerEntryChange, change);
  return new xdr.TransactionResultMetaV1({
    ext: xdr.ExtensionPoint.v0(),
    result: new xdr.TransactionResultPair({
      transactionHash: Buffer.from(hash, 'hex'),
      result: decode(xdr.TransactionResult, reply.resultXdr),
    }),
    feeProcessing: feeChanges.map(decodeChange),
    txApplyProcessing: decode(xdr.TransactionMeta, reply.resultMetaXdr),
    postTxApplyFeeProcessing: refundChanges.map(decodeChange),
  });
}
