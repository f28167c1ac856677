import * as xdr from '@stellar/stellar-sdk/xdr';
import { encode, sha256 } from '../encoding.ts';
import type { History } from '../ledger/history.ts';
import { minInclusionFee, passphrase, retentionLedgers, settings } from '../ledger/settings.ts';
import { ledgerRange, method } from './method.ts';

const { protocolVersion } = settings;

export const getHealth = method({}, (_, { network }) => ({
  status: 'healthy',
  ...ledgerRange(network.history),
  ledgerRetentionWindow: retentionLedgers,
}));

export const getNetwork = method({}, (_, { url }) => ({
  passphrase,
  protocolVersion,
  friendbotUrl: new URL('friendbot', url).href,
}));

export const getVersionInfo = method({}, () => ({
  version: `${protocolVersion}.0.0-sandbox`,
  commitHash: '',
  buildTimestamp: '',
  captiveCoreVersion: 'none',
  protocolVersion,
}));

export const getFeeStats = method({}, (_, { network: { history, inclusionFee } }) => ({
  latestLedger: history.latest.sequence,
  sorobanInclusionFee: feeDistribution(history, inclusionFee, 50),
  inclusionFee: feeDistribution(history, minInclusionFee, 10),
}));

/** Every transaction in a ledger pays the same inclusion fee, and a surge shows at once. */
function feeDistribution(history: History, fee: bigint, window: number): object {
  const percentiles = [10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99].map((rank) => `p${rank}`);
  const { sequence } = history.latest;
  return {
    ...Object.fromEntries(['max', 'min', 'mode', ...percentiles].map((name) => [name, `${fee}`])),
    transactionCount: String(history.transactionCountSince(sequence - window + 1)),
    ledgerCount: Math.min(window, sequence),
  };
}

export const getLatestLedger = method({}, (_, { network: { history } }) => {
  const hash = sha256(history.latestHeader.toXdr());
  return {
    id: hash.toString('hex'),
    protocolVersion,
    sequence: history.latest.sequence,
    closeTime: String(history.latest.closeTime),
    headerXdr: encode(history.latestHeader),
    metadataXdr: encode(closeMeta(history, hash)),
  };
});

function closeMeta(
  { latestHeader, latestApplied }: History,
  hash: Uint8Array,
): xdr.LedgerCloseMeta {
  const txs = latestApplied.map(({ envelope }) => envelope);
  const component = xdr.TxSetComponent.txsetCompTxsMaybeDiscountedFee(
    new xdr.TxSetComponentTxsMaybeDiscountedFee({ baseFee: null, txs }),
  );
  const txSet = new xdr.TransactionSetV1({
    previousLedgerHash: latestHeader.previousLedgerHash,
    phases: [xdr.TransactionPhase.v0Components([component])],
  });
  const txProcessing = latestApplied.map(
    ({ hash: transactionHash, result, meta, feeChanges, refundChanges }) =>
      new xdr.TransactionResultMetaV1({
        ext: xdr.ExtensionPoint.v0(),
        result: new xdr.TransactionResultPair({ transactionHash, result }),
        feeProcessing: feeChanges,
        txApplyProcessing: xdr.TransactionMeta.v4(meta),
        postTxApplyFeeProcessing: refundChanges,
      }),
  );
  const ext = xdr.LedgerHeaderHistoryEntryExt.v0();
  return xdr.LedgerCloseMeta.v2(
    new xdr.LedgerCloseMetaV2({
      ext: xdr.LedgerCloseMetaExt.v0(),
      ledgerHeader: new xdr.LedgerHeaderHistoryEntry({ hash, header: latestHeader, ext }),
      txSet: xdr.GeneralizedTransactionSet.v1TxSet(txSet),
      txProcessing,
      upgradesProcessing: [],
      scpInfo: [],
      totalByteSizeOfLiveSorobanState: BigInt(settings.rent.stateBytes),
      evictedKeys: [],
    }),
  );
}
